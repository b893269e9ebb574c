// css-select 7 has dropped these two tables of pseudo-classes. Packages that were written for
// earlier versions import them by name, and would not load without them.

/** @deprecated It cannot be changed: use the `pseudos` option. */
export const filters: Readonly<Record<string, never>> = Object.freeze({});

/** @deprecated It cannot be changed: use the `pseudos` option. */
export const pseudos: Readonly<Record<string, never>> = Object.freeze({});
