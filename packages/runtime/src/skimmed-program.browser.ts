// A browser's own engine answers a plain selector, so there is no prefilter to skim it for.

export const skimmedProgram = (): null => null;
