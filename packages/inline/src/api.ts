// The functions of `joyquery` that take a selector, and what stands in for each.

import type { Entry } from '@joyquery/codegen';
import type { Dialect } from '@joyquery/core';

export interface ApiFunction {
  /** Its twin in `joyquery/support`, which takes a program in place of the selector. */
  readonly twin: string;
  readonly defaultDialect: Dialect;
  /** The entries that the twin runs; all of them if absent. */
  readonly entries?: readonly Entry[];
  /** The position of the argument that holds `dialect` and `namespaces`. */
  readonly optionsAt: number;
  /** The position of the custom functions, where they are not among the options. */
  readonly functionsAt?: number;
}

const domStyle = (twin: string, entry: Entry): ApiFunction => ({
  twin,
  defaultDialect: 'css',
  entries: [entry],
  optionsAt: 2,
});

export const API: ReadonlyMap<string, ApiFunction> = new Map([
  [
    'joyquery',
    {
      twin: 'iterate',
      defaultDialect: 'joyquery',
      entries: ['stream', 'all'],
      optionsAt: 3,
      functionsAt: 2,
    },
  ],
  ['compile', { twin: 'compiledSelector', defaultDialect: 'joyquery', optionsAt: 1 }],
  ['selectAll', domStyle('selectAll', 'all')],
  ['selectOne', domStyle('selectOne', 'first')],
  ['matches', domStyle('matches', 'matches')],
  ['closest', domStyle('closest', 'matches')],
]);
