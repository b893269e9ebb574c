// A browser goes by a hint's CSS alone, and has no index.

export const hint = (): object => ({});
export const keyOf = (): null => null;
export const MAX_ALTERNATIVES = 0;
