// A shortcut for the commonest selectors: names, classes, ids and `[a="v"]`, with combinators. They
// read the same in every dialect, and one pattern gives their tree several times sooner than tokens.

import type { Combinator, Compound, Part, SelectorList } from './ast';

const NAME = '[a-z_][\\w-]*';
const VALUE = `"([^"\\\\\\0-\\x1f]*)"|'([^'\\\\\\0-\\x1f]*)'|(${NAME})`;
const PART = new RegExp(
  `( *)(?:([>+~]) *)?(([.#]?)(${NAME})|\\[(${NAME})(?:=(?:${VALUE}))?\\])`,
  'iy',
);

/** Too short to be past any limit. */
const MAX_LENGTH = 250;

function partOf(match: RegExpExecArray, offset: number): Part {
  const mark = match[4];
  if (mark) return { type: mark === '.' ? 'class' : 'id', offset, name: match[5] };
  if (mark === '')
    return { type: 'type', offset, prefix: null, anyNamespace: false, name: match[5] };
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
  const compounds: Compound[] = [];
  let parts: Part[] = [];
  for (let start = (PART.lastIndex = 0); start < selector.length; start = PART.lastIndex) {
    const match = PART.exec(selector);
    if (match === null) return null;
    const part = partOf(match, PART.lastIndex - match[3].length);
    const combinator = (match[2] ?? (match[1] === '' ? null : ' ')) as Combinator | null;
    if (start === 0 ? combinator !== null : combinator === null && part.type === 'type')
      return null;
    if (start === 0 || combinator !== null) {
      const offset = start + match[1].length;
      compounds.push({ type: 'compound', offset, combinator, axis: null, parts: (parts = [part]) });
    } else {
      parts.push(part);
    }
  }
  return { type: 'list', offset: 0, selectors: [{ type: 'complex', offset: 0, compounds }] };
}
