// Each step of a path calls the next, so `:is()` in `:is()`, with long chains in each, can use up the
// stack. Whether it does depends on the tree: a chain ends at the first step that finds nothing.

import { depthOf, type Analysis } from '@joyquery/codegen';
import { SelectorError, type Entries } from '@joyquery/core';

/** Up to this many steps under way at once fit the stack in any tier. */
const SAFE_DEPTH = 500;

export const isDeep = ({ selector, paths }: Pick<Analysis, 'selector' | 'paths'>): boolean =>
  selector.length > SAFE_DEPTH && depthOf(paths) > SAFE_DEPTH;

/** The same entries, which name the limit when they overflow the stack. */
export function namingOverflow<N>(entries: Entries<N>, selector: string): Entries<N> {
  function guard<T>(run: () => T): T {
    try {
      return run();
    } catch (error) {
      if (!(error instanceof RangeError && /stack/.test(error.message))) throw error;
      const reason = 'The selector is past the limit of the call stack: nest fewer long selectors';
      throw new SelectorError(reason, selector, 0);
    }
  }
  return {
    stream(query) {
      const results = entries.stream(query);
      return { next: () => guard(() => results.next()) };
    },
    all: (query) => guard(() => entries.all(query)),
    matches: (element, query) => guard(() => entries.matches(element, query)),
  };
}
