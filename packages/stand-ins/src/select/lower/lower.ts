// Tokens to a test of the plan. `ALWAYS` and `NEVER` are returned exactly where css-select knows
// the answer beforehand, since it then skips the rest of a selector, errors and all.

import { ALWAYS, and, finds, NEVER, or, type StepAxis, type Test } from '@joyquery/codegen';
import {
  isCombinator,
  leadsToSibling,
  type Combinator,
  type List,
  type Sequence,
  type Token,
} from '../read/tokens';
import { hasChild } from '../tree/below';
import { call } from '../tree/call';
import { hasPrevious } from '../tree/checks';
import { arrange, firstStep, searchesBelow } from './arrange';
import { lowerAttribute } from './attributes';
import { both, type LoweredList, type Lowering, type Nested, type Scope } from './lowering';
import { lowerLogical, lowerPseudoClass } from './pseudo-classes';
import { contextScope } from './scope';
import { ROOT_FUNCTION } from './settings';

const AXES = {
  ' ': 'ancestor',
  'or-self': 'ancestor-or-self',
  '>': 'parent',
  '~': 'preceding-sibling',
} as const;

const NESTED: Nested = { list: lowerList, sequence: lowerSequence };

export function lower(list: List, lowering: Lowering): LoweredList {
  const start = lowering.has(ROOT_FUNCTION)
    ? lowering.asTest((element) => call.options.rootFunc!(element))
    : ALWAYS;
  return lowerList(list, contextScope(lowering), lowering, start);
}

/** The leftmost element of each selector must pass `start`. */
function lowerList(list: List, scope: Scope, lowering: Lowering, start = ALWAYS): LoweredList {
  const sequences = list.map((sequence) => arrange(sequence, scope, lowering.version));
  const tests: Test[] = [];
  let reachesSiblings = false;
  for (const sequence of sequences) {
    reachesSiblings ||= leadsToSibling(firstStep(sequence));
    const test = lowerSequence(sequence, scope, lowering, start);
    if (test === start && lowering.version === 7) return { test, reachesSiblings: false };
    if (test !== NEVER) tests.push(test);
  }
  if (tests.includes(ALWAYS)) return { test: ALWAYS, reachesSiblings };
  return { test: tests.length > 1 ? { kind: 'or', tests } : (tests[0] ?? NEVER), reachesSiblings };
}

function lowerSequence(tokens: Sequence, scope: Scope, lowering: Lowering, start = ALWAYS): Test {
  let test = start;
  if (scope.isInside !== undefined && firstStep(tokens) === 'or-self') {
    const isCompound = !tokens.slice(2).some(isCombinator);
    // These are true and false as well, but css-select does not know that beforehand.
    if (isCompound) [test, tokens] = [scope.isInside ? and() : or(), tokens.slice(2)];
    else scope = { ...scope, isInside: undefined };
  }
  for (const token of tokens) {
    if (token.type === 'combinator') {
      test = lowerCombinator(token.combinator, test, lowering);
      continue;
    }
    const { observableTests } = lowering;
    const own = lowerSimple(token, scope, lowering);
    if (own === NEVER) return NEVER;
    if (searchesBelow(token, 7)) test = both(test, own);
    else if (lowering.observableTests === observableTests) test = both(own, test);
    else test = inOrder(own, test, lowering);
  }
  return test;
}

/** Both tests, in a form that the planner cannot reorder. */
function inOrder(first: Test, second: Test, lowering: Lowering): Test {
  if (first === ALWAYS || second === ALWAYS) return both(first, second);
  const [one, other] = [first, second].map((test) => lowering.asCheck(test));
  return lowering.asTest((element, query) => one(element, query) && other(element, query));
}

/** `left` is the test for the element on the combinator's left. */
function lowerCombinator(combinator: Combinator, left: Test, lowering: Lowering): Test {
  switch (combinator) {
    case '||':
      throw new Error('Column combinators are not yet supported by css-select');
    case '<':
      return lowering.asTest(hasChild(lowering.asCheck(left)));
    case '+':
      return lowering.asTest(hasPrevious(lowering.asCheck(left)));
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
  lowering: Lowering,
): Test {
  switch (token.type) {
    case 'universal':
      rejectNamespace(token, 'universal selectors');
      return ALWAYS;
    case 'tag':
      rejectNamespace(token, 'tag names');
      return { kind: 'name', name: lowering.tagName(token.name) };
    case 'attribute':
      rejectNamespace(token, 'attributes');
      return lowerAttribute(token, lowering);
    case 'pseudo-class':
      return lowerPseudoClass(token, scope, lowering, NESTED);
    case 'logical':
      return lowerLogical(token, scope, lowering, NESTED);
    case 'pseudo-element':
      throw new Error('Pseudo-elements are not supported by css-select');
  }
}
