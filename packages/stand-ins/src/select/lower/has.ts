// `:has()`. css-select searches under each element for a match of the argument, with that element as
// the context. That is quadratic, so the argument is followed forwards wherever that means the same.

import { ALWAYS, finds, NEVER, not, type Test } from '@joyquery/codegen';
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
import { hasNext } from '../tree/checks';
import type { Entering } from '../tree/walk';
import { arrange, firstStep, isStep } from './arrange';
import { both, type Lowering, type Nested, type Scope } from './lowering';
import { isQueryScope, NO_SCOPE } from './scope';
import { EQUALS, UNCACHED } from './settings';

interface Link {
  readonly combinator: Combinator;
  readonly compound: Test;
}

/** The candidates of version 5 include what parse5 keeps in a template's fragment. */
const searchEnters = (lowering: Lowering): Entering =>
  lowering.version === 5 ? 'all' : lowering.enters;

const elementScope = (test: () => Test): Scope => ({
  test,
  anchors: true,
  includesSelf: true,
  nestedIncludeSelf: true,
  allowsRelative: true,
});

export function lowerHas(list: List, lowering: Lowering, nested: Nested): Test {
  const { version, enters } = lowering;
  const hasSteps = list.some((sequence) => sequence.some((token) => isStep(token, version)));
  const test = hasSteps
    ? (lowerForwards(list, lowering, nested) ?? lowerAsSearch(list, lowering, nested))
    : lowerUnanchored(list, lowering, nested);

  const isRelative = (tokens: Sequence) => isCombinator(tokens[0]) || tokens.some(mentionsScope);
  const inheritsMisses = enters !== 'elements' && !lowering.has(UNCACHED) && !list.some(isRelative);
  if (test === NEVER || !inheritsMisses) return test;
  const check = lowering.asCheck(test);
  return lowering.asTest(inheritingMisses(check, (element) => hidesContents(element, enters)));
}

/** An argument with no combinator has no context. */
function lowerUnanchored(list: List, lowering: Lowering, nested: Nested): Test {
  const { test } = nested.list(list, NO_SCOPE, lowering);
  if (test === NEVER) return NEVER;
  return lowering.asTest(hasDescendant(lowering.asCheck(test), searchEnters(lowering)));
}

function lowerAsSearch(list: List, lowering: Lowering, nested: Nested): Test {
  const scope = elementScope(() => isQueryScope(lowering));
  const { test, reachesSiblings } = nested.list(list, scope, lowering);
  if (test === NEVER) return NEVER;
  const includesSiblings = reachesSiblings && test !== ALWAYS;
  return lowering.asTest(
    hasMatch(lowering.asCheck(test), searchEnters(lowering), includesSiblings),
  );
}

/** `null` if a test on the way needs to know which element the path started from. */
function lowerForwards(list: List, lowering: Lowering, nested: Nested): Test | null {
  const { scopeDependent } = lowering;
  if (scopeDependent.includes(list)) return null;
  const scope = elementScope(() => {
    scopeDependent.push(list);
    return not(ALWAYS);
  });
  const sequences = list.map((sequence) => arrange(sequence, scope, lowering.version));
  const reachesSiblings = sequences.some((tokens) => leadsToSibling(firstStep(tokens)));
  // css-select looks the element up among its siblings without `equals`, and may not find it.
  if (reachesSiblings && lowering.has(EQUALS)) return null;
  if (!sequences.every((tokens) => isForward(tokens, reachesSiblings))) return null;

  const tests: Test[] = [];
  for (const tokens of sequences) {
    const isInside = !leadsToSibling(firstStep(tokens));
    const links: Link[] = [];
    for (const [combinator, simple] of splitAtCombinators(tokens.slice(1))) {
      const compound = nested.sequence(simple, { ...scope, isInside }, lowering);
      links.push({ combinator, compound });
      if (compound === NEVER) break;
    }
    if (links.at(-1)!.compound !== NEVER) tests.push(follow(links, lowering));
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

function stepTo(test: Test, combinator: Combinator, lowering: Lowering): Test {
  if (combinator === '~') return finds({ axis: 'following-sibling', test });
  const check = lowering.asCheck(test);
  if (combinator === '+') return lowering.asTest(hasNext(check));
  if (combinator === '>') return lowering.asTest(hasChild(check));
  return lowering.asTest(hasDescendant(check, lowering.enters));
}

/** The test that the links lead somewhere from an element. */
function follow(links: readonly Link[], lowering: Lowering): Test {
  const showsContents =
    lowering.enters === 'elements' ? ALWAYS : not({ kind: 'name', name: 'template' });
  let onward = ALWAYS;
  let goesDown = false;
  for (const { combinator, compound } of links.toReversed()) {
    // Only the element that has the `:has()` is looked into if it is a template.
    const test = both(compound, both(goesDown ? showsContents : ALWAYS, onward));
    const fromSelf = combinator === 'or-self' && goesDown ? both(compound, onward) : NEVER;
    goesDown = !leadsToSibling(combinator);
    onward = stepTo(test, combinator, lowering);
    if (fromSelf !== NEVER) onward = { kind: 'or', tests: [fromSelf, onward] };
  }
  return onward;
}
