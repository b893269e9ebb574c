// Works out what every match is known to have, so that a host can skip the rest unasked.

import { lowerCase, type Hint, type Keys } from '@joyquery/core';
import { conjunctsOf, type Step, type Test } from '../plan';

/** A longer list of alternatives costs as much to check as the test. */
export const MAX_ALTERNATIVES = 16;

/** Each clause is a list of simple tests, of which a match passes at least one. */
type Clause = readonly Simple[];
export interface Simple {
  readonly kind: 'name' | 'id' | 'class' | 'attribute';
  readonly name: string;
}

function clausesOf(test: Test): Clause[] {
  switch (test.kind) {
    case 'name':
    case 'id':
    case 'class':
      return [[test]];
    case 'attribute':
      return test.namespace === null ? [[test]] : [];
    case 'and':
      return test.tests.flatMap(clausesOf).slice(0, MAX_ALTERNATIVES);
    case 'or':
      return test.tests.length > MAX_ALTERNATIVES ? [] : commonClauses(test.tests.map(clausesOf));
    case 'position':
      return typeof test.among === 'string' ? [] : clausesOf(test.among);
    case 'dispatch':
      return test.attribute === null ? [] : [[{ kind: 'attribute', name: test.attribute }]];
    case 'ranks':
      return clausesOf(test.test);
    case 'finds':
      return test.steps[0].retraces ? clausesOf(test.steps[0].retraces.test) : [];
    default:
      return [];
  }
}

const isNames = (clause: Clause): boolean => clause.every(({ kind }) => kind === 'name');
const attributeOf = (simple: Simple): string =>
  simple.kind === 'attribute' ? simple.name : simple.kind;
const isOneAttribute = (clause: Clause): boolean =>
  clause.every(
    (simple) => simple.kind !== 'name' && attributeOf(simple) === attributeOf(clause[0]),
  );

/** Joins one clause of each alternative: one of names if they all have one, and one of the rest. */
function commonClauses(alternatives: Clause[][]): Clause[] {
  const names = alternatives.map((clauses) => clauses.find(isNames));
  const others = alternatives.map(
    (clauses, place) => clauses.find((one) => !isNames(one)) ?? names[place],
  );
  return (others.every((clause, place) => clause === names[place]) ? [names] : [names, others])
    .filter((picks) => !picks.includes(undefined))
    .map((picks) => picks.flat() as Clause)
    .filter((clause) => clause.length <= MAX_ALTERNATIVES);
}

const SIGILS = { name: '', class: '.', id: '#', attribute: '[' };

/** `null` for a name that an escape has started with the mark of another kind of key. */
export function keyOf({ kind, name }: Simple): string | null {
  return kind === 'name' && '.#['.includes(name[0]) ? null : SIGILS[kind] + lowerCase(name);
}

const distinct = <T>(items: T[]): T[] => (items.length > 1 ? [...new Set(items)] : items);

function keysOf(clauses: Clause[]): Keys[] {
  return clauses
    .map((clause) => distinct(clause.map(keyOf)))
    .filter((keys) => !keys.includes(null)) as Keys[];
}

/** The clauses of the steps that are sure to reach an ancestor. */
function ancestorClauses(steps: readonly Step[]): Clause[] {
  const leaves = steps.findIndex(({ axis }) => !/^(parent|ancestor)$|-sibling$/.test(axis));
  return (leaves < 0 ? steps : steps.slice(0, leaves))
    .filter(({ axis }) => axis === 'parent' || axis === 'ancestor')
    .flatMap((step) => clausesOf(step.test));
}

/** Only an index has a use for the keys. */
export function hint(test: Test, withKeys = true): Hint {
  const clauses = clausesOf(test);
  const names = clauses.find(isNames);
  // With a name to go by, the test reads the attribute as soon as the host would.
  const attribute = names ? undefined : clauses.find(isOneAttribute);
  const keys = withKeys ? keysOf(clauses) : [];
  const outer = withKeys
    ? conjunctsOf(test).flatMap((part) =>
        part.kind === 'finds' ? keysOf(ancestorClauses(part.steps)) : [],
      )
    : [];
  return {
    names: names && distinct(names.map(({ name }) => name)),
    attribute: attribute && attributeOf(attribute[0]),
    keys: keys.length > 0 ? keys : undefined,
    ancestorKeys: outer.length > 0 ? outer.slice(0, MAX_ALTERNATIVES) : undefined,
  };
}
