// The keys of a test: the names, ids, classes and attributes that an element must have to pass it.
// Hosts, the index and style sheets skip other elements, and long lists are looked up by key.

import { lowerCase } from '@joyquery/core';
import { hasAttribute, type Step, type Test } from './plan';

/** A test that holds no other, and that reads only the element's start tag. */
export type Key = Extract<Test, { kind: 'name' | 'id' | 'class' | 'attribute' | 'outside' }> & {
  readonly name: string;
};

/** Keys of which an element has at least one. `a.x, b` has the clauses `[a, b]` and `[.x, b]`. */
export type Clause = readonly Key[];

/** Checking a longer clause, or more of them, costs as much as running the test. */
export const MAX_KEYS = 16;

export const isOfNames = (clause: Clause): boolean => clause.every(({ kind }) => kind === 'name');

/** What every element that passes a test is known to have. */
export interface Keys {
  /** It fits all of these. No element fits an empty clause. */
  readonly own: Clause[];
  /** Each of these fits one of its ancestors. */
  readonly ancestors: Clause[];
  /** Whatever fits `own` passes the test. */
  areEnough: boolean;
}

export function keysOf(test: Test): Keys {
  const keys: Keys = { own: [], ancestors: [], areEnough: true };
  addKeys(test, keys);
  return keys;
}

export const clausesOf = (test: Test): Clause[] => keysOf(test).own;

function addKeys(test: Test, keys: Keys): void {
  if (keys.own.length >= MAX_KEYS) {
    keys.areEnough = false;
  } else if (isKey(test)) {
    keys.own.push([test]);
    if (test.kind === 'attribute' && test.ignoresCase) keys.areEnough = false;
  } else if (test.kind === 'and' || (test.kind === 'or' && test.tests.length === 1)) {
    for (let place = 0; place < test.tests.length; place++) addKeys(test.tests[place], keys);
  } else if (test.kind === 'or' && test.tests.length <= MAX_KEYS) {
    const alternatives = test.tests.map(keysOf);
    keys.own.push(...commonClauses(alternatives.map(({ own }) => own)));
    keys.areEnough &&= alternatives.every(
      ({ own, areEnough }) => areEnough && own.length === 1 && own[0].length === 1,
    );
  } else if (test.kind === 'constant') {
    if (!test.value) keys.own.push([]);
  } else {
    const implied = impliedBy(test);
    if (implied) addKeys(implied, keys);
    if (test.kind === 'finds') addAncestorKeys(test.steps, keys);
    keys.areEnough = false;
  }
}

const isKey = (test: Test): test is Key =>
  test.kind === 'class' ||
  test.kind === 'name' ||
  test.kind === 'id' ||
  (test.kind === 'attribute' && test.namespace === null) ||
  (test.kind === 'outside' && test.name !== undefined);

/** Another test, which every element that passes this one passes too. */
function impliedBy(test: Test): Test | undefined {
  if (test.kind === 'finds') return test.steps[0]?.retraces?.test;
  if (test.kind === 'ranks') return test.test;
  if (test.kind === 'position' && typeof test.among !== 'string') return test.among;
  if (test.kind === 'dispatch' && test.attribute !== null) return hasAttribute(test.attribute);
}

/** A step up from a sibling reaches an ancestor too. */
function addAncestorKeys(steps: readonly Step[], { ancestors }: Keys): void {
  const reached: Keys = { own: ancestors, ancestors: [], areEnough: false };
  for (let place = 0; place < steps.length; place++) {
    const { axis, test } = steps[place];
    if (axis === 'parent' || axis === 'ancestor') addKeys(test, reached);
    else if (!axis.endsWith('sibling')) break;
  }
}

/** Joins one clause of each alternative: one of names if they all have one, and one of other keys. */
function commonClauses(alternatives: Clause[][]): Clause[] {
  const names = alternatives.map((clauses) => clauses.find(isOfNames));
  const others = alternatives.map(
    (clauses, place) => clauses.find((one) => !isOfNames(one)) ?? names[place],
  );
  return (others.every((clause, place) => clause === names[place]) ? [names] : [names, others])
    .filter((picks) => !picks.includes(undefined))
    .map((picks) => picks.flat() as Clause)
    .filter((clause) => clause.length <= MAX_KEYS);
}

/** The attribute that a key reads, or `null` for a name. */
export const attributeOf = (key: Key): string | null =>
  key.kind === 'name' ? null : key.kind === 'id' || key.kind === 'class' ? key.kind : key.name;

const MARKS = { name: '', class: '.', id: '#', attribute: '[', outside: '[' };

/** `name`, `.class`, `#id` or `[attribute`. `null` for a name such as `\.a`, which would read as a class. */
export function spellAsWritten({ kind, name }: Key): string | null {
  return kind === 'name' && '.#['.includes(name[0]) ? null : MARKS[kind] + name;
}

/** A key as a hint spells it. */
export function spell(key: Key): string | null {
  const written = spellAsWritten(key);
  return written && lowerCase(written);
}
