// All that the installer uses of joyquery. Other files reach it through `loadEngine`.

import { SelectorError, type Program } from '@joyquery/core';
import { ProgramCache } from '@joyquery/runtime/engine';
import { closest, hostOf, matches, matchesNode, selectAll, selectOne } from '@joyquery/support';

export interface Engine {
  querySelector(node: object, selector: string): object | null;
  querySelectorAll(node: object, selector: string): object[];
  matches(element: object, selector: string): boolean;
  closest(element: object, selector: string): object | null;
}

/** The built-in route would call the very methods that these calls come from. */
const OPTIONS = { emulate: true };

function engineWith(programs: ProgramCache): Engine {
  return {
    querySelector: (node, selector) => selectOne(programs.get(selector), node, OPTIONS),
    querySelectorAll: (node, selector) => selectAll(programs.get(selector), node, OPTIONS),
    matches: (element, selector) => matches(programs.get(selector), element, OPTIONS),
    closest: (element, selector) => closest(programs.get(selector), element, OPTIONS),
  };
}

const standardPrograms = new ProgramCache('css', true);

export const standard = engineWith(standardPrograms);
export const extended = engineWith(new ProgramCache('css'));

/** Whether a style rule applies to an element; `undefined` if its selector was not judged. */
export type RuleMatcher = (element: object, selector: string) => boolean | undefined;

/** Above the size of any one page's sheets; it only stops generated rules from piling up. */
const MAX_RULES = 100_000;

function programOfRule(selector: string): Program | null {
  try {
    return standardPrograms.get(selector);
  } catch (error) {
    if (error instanceof SelectorError) return null;
    throw error;
  }
}

/**
 * A cascade tries every rule on every element, so this keeps each rule's program, and remembers the
 * invalid ones too. Those are not judged, nor are selectors that fit `skipped`.
 */
export function ruleMatcher(skipped?: RegExp): RuleMatcher {
  const programs = new Map<string, Program | null>();
  return (element, selector) => {
    let program = programs.get(selector);
    if (program === undefined) {
      if (programs.size === MAX_RULES) programs.clear();
      // Some versions of jsdom also ask about at-rules, which have no selector.
      program = !selector || skipped?.test(selector) ? null : programOfRule(selector);
      programs.set(selector, program);
    }
    if (program === null) return undefined;
    const host = hostOf(element);
    return matchesNode(program, host, host.unwrap(element));
  };
}
