// A browser's own engine does the prefilter's work.

export const prefilterOf = (): null => null;
export const prefilterTier = (): null => null;
