import type { Functions, Settings } from '@joyquery/core';

/** What `joyquery.SETTINGS` and `joyquery.FUNCTIONS` stand for. Precompiled code reads them too. */
export const globals: { SETTINGS: Settings; FUNCTIONS: Functions } = {
  SETTINGS: { compiler_cache_max: 4, emulate: false, auto_index: true },
  FUNCTIONS: {},
};
