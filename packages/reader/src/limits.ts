/** For a whole tree, and for one record, text or tag of a file that streams. */
export const MAX_INPUT_MEGABYTES = 256;
export const MAX_INPUT_BYTES = MAX_INPUT_MEGABYTES * 2 ** 20;
export const PAST_THE_LIMIT = `past the limit of ${MAX_INPUT_MEGABYTES} MB`;

export const MAX_DEPTH = 1_000_000;
export const MAX_ATTRIBUTES = 100_000;
export const MAX_NAME_BYTES = 100_000;
/** How many distinct names, and prefixes, of a file are remembered. It may have more. */
export const REMEMBERED_NAMES = 4096;
