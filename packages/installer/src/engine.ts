// All that the installer uses of joyquery. Other files reach it through `loadEngine`.

import { ProgramCache, RuleSet } from '@joyquery/runtime/engine';
import { closest, matches, selectAll, selectOne } from '@joyquery/support';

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

export const styleRules = new RuleSet(standardPrograms);

/** For a cascade that does not say which tree a rule's sheet is in, on which these selectors depend. */
export const placelessStyleRules = new RuleSet(standardPrograms, /:host|::slotted|::part/i);
