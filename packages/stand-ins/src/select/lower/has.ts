// `:has()`. css-select searches under each element for a match of the argument, with that element as
// the context. That is quadratic, so the argument is followed forwards wherever that means the same.

import { ALWAYS, finds, isAlways, isNever, NEVER, not, type Test } from '@joyquery/codegen';
import {
  combinatorOf,
  isCombinator,
  leadsToSibling,
  mentionsScope,
  type Combinator,
  type List,
  type Sequence,
  type Token,
} from '../read/tokens';
import { hasChild, hasDescendant, hasMatch, hidesContents, inheritingMisses } from '../tree/below';
import { hasNext } from '../tree/predicates';
import type { Entering } from '../tree/walk';
import { arrange, firstStep, isStep } from './arrange';
import { lowerList, lowerSequence } from './lower';
import { both, outside, type Translation, type Scope } from './translation';
import { isQueryScope, NO_SCOPE } from './scope';
import { EQUALS, UNCACHED } from './settings';

interface Link {
  readonly combinator: Combinator;
  readonly compound: Test;
}

/** The candidates of version 5 include what parse5 keeps in a template's fragment. */
const searchEnters = (translation: Translation): Entering =>
  translation.version === 5 ? 'all' : translation.enters;

const elementScope = (test: () => Test): Scope => ({
  test,
  anchors: true,
  includesSelf: true,
  nestedIncludeSelf: true,
  allowsRelative: true,
});

export function lowerHas(list: List, translation: Translation): Test {
  const { version, enters } = translation;
  const hasSteps = list.some((sequence) => sequence.some((token) => isStep(token, version)));
  const test = hasSteps
    ? (lowerForwards(list, translation) ?? lowerAsSearch(list, translation))
    : lowerUnanchored(list, translation);

  const isRelative = (tokens: Sequence) => isCombinator(tokens[0]) || tokens.some(mentionsScope);
  const inheritsMisses =
    enters !== 'elements' && !translation.has(UNCACHED) && !list.some(isRelative);
  if (isNever(test) || !inheritsMisses) return test;
  return outside(
    inheritingMisses((element) => hidesContents(element, enters)),
    test,
  );
}

/** An argument with no combinator has no context. */
function lowerUnanchored(list: List, translation: Translation): Test {
  const { test } = lowerList(list, NO_SCOPE, translation);
  if (isNever(test)) return NEVER;
  return outside(hasDescendant(searchEnters(translation)), test);
}

function lowerAsSearch(list: List, translation: Translation): Test {
  const scope = elementScope(() => isQueryScope(translation));
  const { test, reachesSiblings } = lowerList(list, scope, translation);
  if (isNever(test)) return NEVER;
  const includesSiblings = reachesSiblings && !isAlways(test);
  return outside(hasMatch(searchEnters(translation), includesSiblings), test);
}

/** `null` if a test on the way needs to know which element the path started from. */
function lowerForwards(list: List, translation: Translation): Test | null {
  const { scopeDependent } = translation;
  if (scopeDependent.includes(list)) return null;
  const scope = elementScope(() => {
    scopeDependent.push(list);
    return not(ALWAYS);
  });
  const sequences = list.map((sequence) => arrange(sequence, scope, translation.version));
  const reachesSiblings = sequences.some((tokens) => leadsToSibling(firstStep(tokens)));
  // css-select looks the element up among its siblings without `equals`, and may not find it.
  if (reachesSiblings && translation.has(EQUALS)) return null;
  if (!sequences.every((tokens) => isForward(tokens, reachesSiblings))) return null;

  const tests: Test[] = [];
  for (const tokens of sequences) {
    const isInside = !leadsToSibling(firstStep(tokens));
    const links: Link[] = [];
    for (const [combinator, simple] of splitAtCombinators(tokens.slice(1))) {
      const compound = lowerSequence(simple, { ...scope, isInside }, translation);
      links.push({ combinator, compound });
      if (isNever(compound)) break;
    }
    if (!isNever(links.at(-1)!.compound)) tests.push(follow(links, translation));
  }
  if (scopeDependent.includes(list)) return null;
  return tests.length > 1 ? { kind: 'or', tests } : (tests[0] ?? NEVER);
}

/** In `:has(a + b, + c)` the element itself may be the `a`, which leaves `b` on either side of it. */
function isForward(tokens: Sequence, reachesSiblings: boolean): boolean {
  const [first, second, ...others] = tokens.filter(isCombinator).map(combinatorOf);
  if (firstStep(tokens) === null || [first, second, ...others].some(leadsBack)) return false;
  return !(reachesSiblings && first === 'or-self' && leadsToSibling(second));
}

const leadsBack = (combinator: Combinator | null) => combinator === '<' || combinator === '||';

function splitAtCombinators(tokens: Sequence): [Combinator, Token[]][] {
  const parts: [Combinator, Token[]][] = [];
  for (const token of tokens) {
    if (token.type === 'combinator') parts.push([token.combinator, []]);
    else parts.at(-1)![1].push(token);
  }
  return parts;
}

function stepTo(test: Test, combinator: Combinator, translation: Translation): Test {
  if (combinator === '~') return finds({ axis: 'following-sibling', test });
  if (combinator === '+') return outside(hasNext, test);
  if (combinator === '>') return outside(hasChild, test);
  return outside(hasDescendant(translation.enters), test);
}

/** The test that the links lead somewhere from an element. */
function follow(links: readonly Link[], translation: Translation): Test {
  const showsContents =
    translation.enters === 'elements' ? ALWAYS : not({ kind: 'name', name: 'template' });
  let onward = ALWAYS;
  let goesDown = false;
  for (const { combinator, compound } of links.toReversed()) {
    // Only the element that has the `:has()` is looked into if it is a template.
    const test = both(compound, both(goesDown ? showsContents : ALWAYS, onward));
    const fromSelf = combinator === 'or-self' && goesDown ? both(compound, onward) : NEVER;
    goesDown = !leadsToSibling(combinator);
    onward = stepTo(test, combinator, translation);
    if (!isNever(fromSelf)) onward = { kind: 'or', tests: [fromSelf, onward] };
  }
  return onward;
}
