// A shortcut for the commonest selectors: names, classes, ids, `[a="v"]` and `:hover`, with combinators
// and commas. They read the same in every dialect, and one pattern gives their tree sooner than tokens.

import type { Combinator, Complex, Compound, Part, SelectorList } from './ast';
import { FUNCTIONAL_PSEUDO_CLASSES } from './parse-pseudo';
import { LEGACY_PSEUDO_ELEMENTS } from './pseudo-elements';

const NAME = '[a-z_][\\w-]*';
const VALUE = `"([^"\\\\\\0-\\x1f]*)"|'([^'\\\\\\0-\\x1f]*)'|(${NAME})`;
const PART = new RegExp(
  `([ \\n]*)(?:([>+~,])[ \\n]*)?(([.#:]?)(${NAME})|\\[(${NAME})(?:=(?:${VALUE}))?\\])`,
  'iy',
);

/** Too short to be past any limit. */
const MAX_LENGTH = 250;

function partOf(match: RegExpExecArray, offset: number): Part | null {
  const { 4: mark, 5: name } = match;
  if (mark === '.' || mark === '#') return { type: mark === '.' ? 'class' : 'id', offset, name };
  if (mark === '') return { type: 'type', offset, prefix: null, anyNamespace: false, name };
  if (mark === ':') {
    const keyword = name.toLowerCase();
    if (LEGACY_PSEUDO_ELEMENTS.includes(keyword) || FUNCTIONAL_PSEUDO_CLASSES.includes(keyword))
      return null;
    return { type: 'pseudo-class', offset, name, arguments: null };
  }
  const value = match[7] ?? match[8] ?? match[9];
  const operator = value === undefined ? null : '=';
  return {
    type: 'attribute',
    offset,
    prefix: null,
    anyNamespace: false,
    name: match[6],
    operator,
    value: value ?? '',
    flag: null,
  };
}

/** The tree that the full parser would give, or `null` for any other selector. */
export function parsePlain(selector: string): SelectorList | null {
  if (selector === '' || selector.length > MAX_LENGTH) return null;
  const selectors: Complex[] = [];
  let compounds: Compound[] = [];
  let parts: Part[] = [];
  for (let start = (PART.lastIndex = 0); start < selector.length; start = PART.lastIndex) {
    const match = PART.exec(selector);
    const part = match && partOf(match, PART.lastIndex - match[3].length);
    if (match === null || part === null) return null;
    const separator = match[2] ?? (match[1] === '' ? null : ' ');
    if (start === 0 ? separator !== null : separator === null && part.type === 'type') return null;
    if (start > 0 && separator === null) {
      parts.push(part);
    } else if (start === 0 || separator === ',') {
      const { offset } = part;
      compounds = [
        { type: 'compound', offset, combinator: null, axis: null, parts: (parts = [part]) },
      ];
      selectors.push({ type: 'complex', offset, compounds });
    } else {
      const [offset, combinator] = [start + match[1].length, separator as Combinator];
      compounds.push({ type: 'compound', offset, combinator, axis: null, parts: (parts = [part]) });
    }
  }
  return { type: 'list', offset: 0, selectors };
}
