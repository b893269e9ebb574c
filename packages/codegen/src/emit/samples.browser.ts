// Left out for size: the browser build searches from each element.

export const emitSampled = (): null => null;
