// Tokens to a test of the plan. `ALWAYS` and `NEVER` are returned exactly where css-select knows
// the answer beforehand, since it then skips the rest of a selector, errors and all.

import {
  ALWAYS,
  and,
  finds,
  isAlways,
  isNever,
  NEVER,
  or,
  type StepAxis,
  type Test,
} from '@joyquery/codegen';
import {
  isCombinator,
  leadsToSibling,
  type Combinator,
  type List,
  type Sequence,
  type Token,
} from '../read/tokens';
import { hasChild } from '../tree/below';
import { current } from '../tree/invocation';
import { hasPrevious } from '../tree/predicates';
import { arrange, firstStep, searchesBelow } from './arrange';
import { lowerAttribute } from './attributes';
import { both, outside, type LoweredList, type Translation, type Scope } from './translation';
import { lowerLogical, lowerPseudoClass } from './pseudo-classes';
import { contextScope } from './scope';
import { ROOT_FUNCTION } from './settings';

const AXES = {
  ' ': 'ancestor',
  'or-self': 'ancestor-or-self',
  '>': 'parent',
  '~': 'preceding-sibling',
} as const;

export function lower(list: List, translation: Translation): LoweredList {
  const start = translation.has(ROOT_FUNCTION)
    ? outside((element) => current.options.rootFunc!(element))
    : ALWAYS;
  return lowerList(list, contextScope(translation), translation, start);
}

/** The leftmost element of each selector must pass `start`. */
export function lowerList(
  list: List,
  scope: Scope,
  translation: Translation,
  start = ALWAYS,
): LoweredList {
  const sequences = list.map((sequence) => arrange(sequence, scope, translation.version));
  const tests: Test[] = [];
  let reachesSiblings = false;
  for (const sequence of sequences) {
    reachesSiblings ||= leadsToSibling(firstStep(sequence));
    const test = lowerSequence(sequence, scope, translation, start);
    if (test === start && translation.version === 7) return { test, reachesSiblings: false };
    if (!isNever(test)) tests.push(test);
  }
  if (tests.some(isAlways)) return { test: ALWAYS, reachesSiblings };
  return { test: tests.length > 1 ? { kind: 'or', tests } : (tests[0] ?? NEVER), reachesSiblings };
}

export function lowerSequence(
  tokens: Sequence,
  scope: Scope,
  translation: Translation,
  start = ALWAYS,
): Test {
  let test = start;
  if (scope.isInside !== undefined && firstStep(tokens) === 'or-self') {
    const isCompound = !tokens.slice(2).some(isCombinator);
    // An empty `and` or `or`, and no constant, so that the rest is still compiled and can throw.
    if (isCompound) [test, tokens] = [scope.isInside ? and() : or(), tokens.slice(2)];
    else scope = { ...scope, isInside: undefined };
  }
  for (const token of tokens) {
    if (token.type === 'combinator') {
      test = lowerCombinator(token.combinator, test);
      continue;
    }
    const { observableTests } = translation;
    const own = lowerSimple(token, scope, translation);
    if (isNever(own)) return NEVER;
    // In either version, a search below goes last; version 7's list of them is the longer.
    if (searchesBelow(token, 7)) test = both(test, own);
    else if (translation.observableTests === observableTests) test = both(own, test);
    else test = inOrder(own, test);
  }
  return test;
}

/** Both tests, in a form that the planner cannot reorder. */
function inOrder(first: Test, second: Test): Test {
  if (isAlways(first) || isAlways(second)) return both(first, second);
  return outside(
    (element, query, one, other) => one(element, query) && other(element, query),
    first,
    second,
  );
}

/** `left` is the test for the element on the combinator's left. */
function lowerCombinator(combinator: Combinator, left: Test): Test {
  switch (combinator) {
    case '||':
      throw new Error('Column combinators are not yet supported by css-select');
    case '<':
      return outside(hasChild, left);
    case '+':
      return outside(hasPrevious, left);
    default:
      return stepBack(AXES[combinator], left);
  }
}

/** Adds to the path that `left` may end in: nested paths would make the planner recurse. */
function stepBack(axis: StepAxis, left: Test): Test {
  const parts = left.kind === 'and' ? left.tests : [left];
  const onward = parts.at(-1);
  if (onward?.kind !== 'finds') return finds({ axis, test: left });
  const test: Test = { kind: 'and', tests: parts.slice(0, -1) };
  return { kind: 'finds', steps: [{ axis, test }, ...onward.steps] };
}

function rejectNamespace({ hasNamespace }: { hasNamespace: boolean }, kind: string): void {
  if (hasNamespace) throw new Error(`Namespaced ${kind} are not yet supported by css-select`);
}

function lowerSimple(
  token: Exclude<Token, { type: 'combinator' }>,
  scope: Scope,
  translation: Translation,
): Test {
  switch (token.type) {
    case 'universal':
      rejectNamespace(token, 'universal selectors');
      return ALWAYS;
    case 'tag':
      rejectNamespace(token, 'tag names');
      return { kind: 'name', name: translation.tagName(token.name) };
    case 'attribute':
      rejectNamespace(token, 'attributes');
      return lowerAttribute(token, translation);
    case 'pseudo-class':
      return lowerPseudoClass(token, scope, translation);
    case 'logical':
      return lowerLogical(token, scope, translation);
    case 'pseudo-element':
      throw new Error('Pseudo-elements are not supported by css-select');
  }
}
