// Puts cheap tests first. A call of the user's function always comes last: that is a promise.

import type { Step, Test } from '../plan';
import { mapChildren } from '../traverse';

/** Ranks, not times. A test that holds others costs as much as the dearest of them. */
const COSTS: Record<Test['kind'], number> = {
  constant: 0,
  'is-custom': 0,
  and: 0,
  or: 0,
  not: 0,
  dispatch: 0,
  name: 1,
  fact: 1,
  'qualified-name': 2,
  id: 2,
  class: 2,
  attribute: 3,
  finds: 0,
  selects: 0,
  reached: 0,
  position: 6,
  namespace: 6,
  state: 9,
  language: 9,
  text: 9,
  'any-text': 9,
  'tidy-text': 9,
  'text-matches': 9,
  ranks: 9,
  outside: 9,
  call: 10,
};

const moveCost = ({ axis }: Step): number =>
  axis === 'parent' || axis.startsWith('first-') ? 5 : axis.startsWith('descendant') ? 8 : 7;

function ownCost(test: Test): number {
  if ('steps' in test) return test.steps.reduce((most, step) => Math.max(most, moveCost(step)), 0);
  if (test.kind === 'outside' && test.name !== undefined) return COSTS.attribute;
  if (test.kind === 'position' && test.a === 0 && test.among === 'all') return 4;
  if (test.kind === 'fact' && test.fact === 'empty') return 4;
  if (test.kind === 'fact' && (test.fact === 'inside-context' || test.fact === 'hidden')) return 7;
  return COSTS[test.kind];
}

export function costOf(test: Test): number {
  let cost = ownCost(test);
  mapChildren(test, (child) => {
    cost = Math.max(cost, costOf(child));
    return child;
  });
  return cost;
}

export function order(test: Test): Test {
  if (test.kind !== 'and' && test.kind !== 'or') return test;
  const { kind, tests } = test;
  const costs = tests.map(costOf);
  if (costs.every((cost, place) => place === 0 || costs[place - 1] <= cost)) return test;
  const places = [...costs.keys()].sort((a, b) => costs[a] - costs[b]);
  return { kind, tests: places.map((place) => tests[place]) };
}
