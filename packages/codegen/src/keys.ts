// The keys of a test: the names, ids, classes and attributes that an element must have to pass it.
// Hosts, the index and style sheets skip other elements, and long lists are looked up by key.

import { lowerCase } from '@joyquery/core';
import { conjunctsOf, hasAttribute, type Test } from './plan';

/** A test that holds no other, and that reads only the element's start tag. */
export type Key = Extract<Test, { kind: 'name' | 'id' | 'class' | 'attribute' }>;

/** Keys of which an element has at least one. `a.x, b` has the clauses `[a, b]` and `[.x, b]`. */
export type Clause = readonly Key[];

/** Checking a longer clause, or more of them, costs as much as running the test. */
export const MAX_KEYS = 16;

export const isOfNames = (clause: Clause): boolean => clause.every(({ kind }) => kind === 'name');

/** Every element that passes `test` fits all of these. No element fits an empty clause. */
export function clausesOf(test: Test): Clause[] {
  switch (test.kind) {
    case 'name':
    case 'id':
    case 'class':
      return [[test]];
    case 'attribute':
      return test.namespace === null ? [[test]] : [];
    case 'and': {
      const clauses: Clause[] = [];
      for (let place = 0; place < test.tests.length && clauses.length < MAX_KEYS; place++) {
        clauses.push(...clausesOf(test.tests[place]));
      }
      return clauses;
    }
    case 'or':
      return test.tests.length > MAX_KEYS ? [] : commonClauses(test.tests.map(clausesOf));
    case 'constant':
      return test.value ? [] : [[]];
    case 'position':
      return typeof test.among === 'string' ? [] : clausesOf(test.among);
    case 'dispatch':
      return test.attribute === null ? [] : clausesOf(hasAttribute(test.attribute));
    case 'ranks':
      return clausesOf(test.test);
    case 'finds':
      return test.steps[0]?.retraces ? clausesOf(test.steps[0].retraces.test) : [];
    default:
      return [];
  }
}

/** Joins one clause of each alternative: one of names if they all have one, and one of other keys. */
function commonClauses(alternatives: Clause[][]): Clause[] {
  if (alternatives.length === 1) return alternatives[0];
  const names = alternatives.map((clauses) => clauses.find(isOfNames));
  const others = alternatives.map(
    (clauses, place) => clauses.find((one) => !isOfNames(one)) ?? names[place],
  );
  return (others.every((clause, place) => clause === names[place]) ? [names] : [names, others])
    .filter((picks) => !picks.includes(undefined))
    .map((picks) => picks.flat() as Clause)
    .filter((clause) => clause.length <= MAX_KEYS);
}

/** Each of these fits some ancestor of every element that passes `test`. */
export function ancestorClausesOf(test: Test): Clause[] {
  const clauses: Clause[] = [];
  for (const part of conjunctsOf(test)) {
    if (part.kind !== 'finds') continue;
    for (const { axis, test: reached } of part.steps) {
      if (axis === 'parent' || axis === 'ancestor') clauses.push(...clausesOf(reached));
      else if (!axis.endsWith('sibling')) break;
    }
  }
  return clauses.slice(0, MAX_KEYS);
}

/** The attribute that a key reads, or `null` for a name. */
export const attributeOf = (key: Key): string | null =>
  key.kind === 'name' ? null : key.kind === 'attribute' ? key.name : key.kind;

const MARKS = { name: '', class: '.', id: '#', attribute: '[' };

/** A key as a hint spells it. `null` for a name such as `\.a`, which would read as a class. */
export function spell({ kind, name }: Key): string | null {
  return kind === 'name' && '.#['.includes(name[0]) ? null : MARKS[kind] + lowerCase(name);
}
