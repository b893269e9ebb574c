// Makes a long list cost less than its length. Alternatives that start alike share that start:
// `.a td, .b td` becomes `:is(.a, .b) td`. The rest are looked up by name, class, id or value.

import { lowerCase } from '@joyquery/core';
import { attributeOf, clausesOf, MAX_KEYS } from '../keys';
import { and, conjunctsOf, finds, type Test } from '../plan';
import { someTest } from '../traverse';
import { fold } from './fold';
import { order } from './order';

/** Each merged step nests the plan one level deeper, and 128 in each `:is()` would overflow the stack. */
const MAX_MERGED_STEPS = 4;

const anyOf = (tests: Test[]): Test => fold({ kind: 'or', tests });

function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

const runsOtherCode = ({ kind }: Test): boolean => kind === 'call' || kind === 'outside';

/** What alternatives must share to merge: all but what their last test seeks. `null` if none can. */
function mergeKey(alternative: Test): string | null {
  const conjuncts = conjunctsOf(alternative);
  const last = conjuncts.at(-1)!;
  const step = last.kind === 'finds' ? last.steps[0] : null;
  const isMergeable = last.kind === 'text' || (step && !step.window && !step.retraces);
  if (!isMergeable || someTest(alternative, runsOtherCode)) return null;
  return JSON.stringify([
    last.kind === 'text' ? last.ignoresCase : step!.axis,
    conjuncts.slice(0, -1),
  ]);
}

/** "Finds this, or finds that" is "finds this or that". */
function merge(alternatives: Test[], stepsLeft: number): Test {
  if (alternatives.length === 1) return alternatives[0];
  const shared = conjunctsOf(alternatives[0]).slice(0, -1);
  const lasts = alternatives.map((one) => conjunctsOf(one).at(-1)!);
  const [first] = lasts;
  if (first.kind === 'text') {
    const texts = (lasts as (typeof first)[]).map(({ text }) => text);
    return fold(and(...shared, { kind: 'any-text', texts, ignoresCase: first.ignoresCase }));
  }
  const paths = (lasts as Extract<Test, { kind: 'finds' }>[]).map(({ steps }) => steps);
  const sought = paths.map(([{ test }, ...rest]) => order(fold(and(test, fold(finds(...rest))))));
  const test = factorWithin(anyOf(sought), stepsLeft - 1);
  return fold(and(...shared, finds({ axis: paths[0][0].axis, test })));
}

/** An attribute, or `null` for the name, and what it must be in lower case. */
type Lookup = readonly [attribute: string | null, value: string];

function lookupsOf(alternative: Test): Lookup[] {
  return clausesOf(alternative).flatMap(([key, other]): Lookup[] => {
    if (key === undefined || other !== undefined || key.kind === 'outside') return [];
    if (key.kind !== 'attribute') return [[attributeOf(key), lowerCase(key.name)]];
    return key.comparison === '=' && key.name !== 'class' ? [[key.name, lowerCase(key.value)]] : [];
  });
}

/** Files each alternative under the lookup that the fewest others have. */
function dispatch(alternatives: Test[]): Test {
  const lookups = alternatives.map(lookupsOf);
  const uses = groupBy(lookups.flat(), String);
  const frequency = (lookup: Lookup): number => uses.get(String(lookup))!.length;
  const filed = alternatives.map((test, place) => {
    const rarest = lookups[place].sort((a, b) => frequency(a) - frequency(b)).at(0);
    return { test, attribute: rarest?.[0], value: rarest?.[1] ?? '' };
  });
  const testsOf = (group: typeof filed): Test => anyOf(group.map(({ test }) => test));
  const tests = [...groupBy(filed, ({ attribute }) => attribute)].map(
    ([attribute, group]): Test => {
      if (attribute === undefined || group.length <= MAX_KEYS) return testsOf(group);
      const byValue = [...groupBy(group, ({ value }) => value)];
      return {
        kind: 'dispatch',
        attribute,
        cases: byValue.map(([key, all]) => ({ key, test: testsOf(all) })),
      };
    },
  );
  return order(anyOf(tests));
}

function factorWithin(test: Test, stepsLeft: number): Test {
  // A short list is left as it is, so that it keeps its keys.
  if (test.kind !== 'or' || test.tests.length <= MAX_KEYS) return test;
  const groups = groupBy(test.tests, (one) => (stepsLeft > 0 ? mergeKey(one) : null));
  return dispatch(
    [...groups].flatMap(([key, group]) => (key === null ? group : merge(group, stepsLeft))),
  );
}

export const factor = (test: Test): Test => factorWithin(test, MAX_MERGED_STEPS);
