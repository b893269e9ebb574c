import { combinatorOf, type List, type Sequence, type Token } from '../read/tokens';
import { adapterKeys, domhandlerKeys, WHITE_SPACE, type KeyTest } from '../tree/key';
import type { KeyHint } from '../tree/walk';
import { attributeName, ignoresCase } from './attributes';
import type { Lowering } from './lowering';
import { ADAPTER, ANCHORED, ROOT_FUNCTION } from './settings';

/** A cheap test that every match of a compound passes. */
export interface Key extends KeyHint {
  readonly test: KeyTest;
  /** Only the matches pass it. */
  readonly isEnough: boolean;
}

/** With more tests than this, a key costs as much as the plan. */
const MAX_PARTS = 6;

function keyOfToken(token: Token, lowering: Lowering): Key | null {
  const keys = lowering.has(ADAPTER) ? adapterKeys : domhandlerKeys;
  if (token.type === 'tag') {
    return { test: keys.name(lowering.tagName(token.name)), isEnough: true };
  }
  if (token.type !== 'attribute' || token.operator === '!=') return null;
  const { operator, value } = token;
  // An adapter has a method of its own for whether an attribute is there.
  if (operator === null && lowering.has(ADAPTER)) return null;
  const name = attributeName(token, lowering);
  const isWord =
    (operator === '~=' || operator === '=') && value !== '' && !WHITE_SPACE.test(value);
  return isWord && !ignoresCase(token, name, lowering)
    ? { test: keys.word(name, value), isEnough: operator === '~=' }
    : { test: keys.attribute(name), isEnough: false };
}

const bothKeys =
  (first: KeyTest, second: KeyTest): KeyTest =>
  (element, adapter) =>
    first(element, adapter) && second(element, adapter);

const eitherKey = (first: Key, second: Key): Key => ({
  test: (element, adapter) => first.test(element, adapter) || second.test(element, adapter),
  isEnough: first.isEnough && second.isEnough,
});

/** The key of the compound that ends at `end`. It is enough only for a whole selector. */
function keyBefore(end: number, tokens: Sequence, lowering: Lowering): Key | null {
  let test: KeyTest | null = null;
  let isEnough = !lowering.has(ANCHORED | ROOT_FUNCTION);
  let start = end;
  while (start > 0 && end - start < MAX_PARTS && tokens[start - 1].type !== 'combinator') {
    const own = keyOfToken(tokens[--start], lowering);
    isEnough &&= own !== null && own.isEnough;
    if (own !== null) test = test === null ? own.test : bothKeys(own.test, test);
  }
  return test && { test, isEnough: isEnough && end - start === tokens.length };
}

/** The key of the elements that a list matches. */
export function subjectKey(list: List, lowering: Lowering): Key | null {
  if (list.length > MAX_PARTS) return null;
  let key: Key | null = null;
  for (let place = 0; place < list.length; place++) {
    const own = keyBefore(list[place].length, list[place], lowering);
    if (own === null) return null;
    key = key === null ? own : eitherKey(key, own);
  }
  return key;
}

/** The keys of the compounds that only an ancestor of the subject can match. */
export function ancestorKeys(list: List, lowering: Lowering): KeyTest[] {
  const tokens = list.length === 1 ? list[0] : [];
  const tests: KeyTest[] = [];
  for (let place = tokens.length - 1; place > 0 && tests.length < MAX_PARTS; place--) {
    const combinator = combinatorOf(tokens[place]);
    if (combinator === '<') break;
    const key =
      combinator === ' ' || combinator === '>' ? keyBefore(place, tokens, lowering) : null;
    if (key !== null) tests.push(key.test);
  }
  return tests;
}
