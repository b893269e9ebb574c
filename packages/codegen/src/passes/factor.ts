// Makes a long list cost less than its length. Alternatives that start alike share that start:
// `.a td, .b td` becomes `:is(.a, .b) td`. The rest are looked up by name, class, id or value.

import { lowerCase } from '@joyquery/core';
import { and, conjunctsOf, finds, type Test } from '../plan';
import { fold } from './fold';
import { MAX_ALTERNATIVES } from './hint';
import { mayCall, order } from './order';

const anyOf = (tests: Test[]): Test => fold({ kind: 'or', tests });

function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** What an alternative must share with others to merge: all but the subject of its last test. */
function mergeKey(alternative: Test): string | Test {
  const conjuncts = conjunctsOf(alternative);
  const last = conjuncts.at(-1)!;
  const step = last.kind === 'finds' ? last.steps[0] : null;
  const search =
    last.kind === 'text'
      ? last.ignoresCase
      : step && !step.window && !step.retraces
        ? step.axis
        : null;
  if (search === null || mayCall(alternative)) return alternative;
  return JSON.stringify([search, conjuncts.slice(0, -1)]);
}

/** "Finds this, or finds that" is "finds this or that". */
function merge(alternatives: Test[]): Test {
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
  return fold(and(...shared, finds({ axis: paths[0][0].axis, test: factor(anyOf(sought)) })));
}

/** An attribute, or `null` for the name, and what it must be in lower case. */
type Key = readonly [attribute: string | null, value: string];

function keysOf(alternative: Test): Key[] {
  return conjunctsOf(alternative).flatMap((test): Key[] => {
    if (test.kind === 'name') return [[null, lowerCase(test.name)]];
    if (test.kind === 'id' || test.kind === 'class') return [[test.kind, lowerCase(test.name)]];
    const isValue = test.kind === 'attribute' && test.comparison === '=' && test.namespace === null;
    return isValue && test.name !== 'class' ? [[test.name, lowerCase(test.value)]] : [];
  });
}

function dispatch(alternatives: Test[]): Test {
  const keys = alternatives.map(keysOf);
  const uses = groupBy(keys.flat(), String);
  const frequency = (key: Key): number => uses.get(String(key))!.length;
  const keyed = alternatives.map((test, place) => {
    const rarest = keys[place].sort((a, b) => frequency(a) - frequency(b)).at(0);
    return { test, attribute: rarest?.[0], value: rarest?.[1] ?? '' };
  });
  const testsOf = (group: typeof keyed): Test => anyOf(group.map(({ test }) => test));
  const tests = [...groupBy(keyed, ({ attribute }) => attribute)].map(
    ([attribute, group]): Test => {
      if (attribute === undefined || group.length <= MAX_ALTERNATIVES) return testsOf(group);
      const byValue = [...groupBy(group, ({ value }) => value)];
      return {
        kind: 'dispatch',
        attribute,
        cases: byValue.map(([key, all]) => [key, testsOf(all)]),
      };
    },
  );
  return order(anyOf(tests));
}

/** A short list is left as it is, for the sake of its hint. */
export function factor(test: Test): Test {
  if (test.kind !== 'or' || test.tests.length <= MAX_ALTERNATIVES) return test;
  return dispatch([...groupBy(test.tests, mergeKey).values()].map(merge));
}
