// A test's keys in the form that hosts take, so that they can skip other elements unasked.

import type { Hint } from '@joyquery/core';
import { ancestorClausesOf, attributeOf, clausesOf, isOfNames, spell, type Clause } from '../keys';
import type { Test } from '../plan';

const distinct = <T>(items: T[]): T[] => (items.length > 1 ? [...new Set(items)] : items);

const readsOneAttribute = (clause: Clause): boolean =>
  clause.every((key) => attributeOf(key) === attributeOf(clause[0]));

function spellAll(clauses: Clause[]): string[][] | undefined {
  const spelt: string[][] = [];
  for (const clause of clauses) {
    const keys = distinct(clause.map(spell));
    if (!keys.includes(null)) spelt.push(keys as string[]);
  }
  return spelt.length > 0 ? spelt : undefined;
}

/** Only the index has a use for `keys` and `ancestorKeys`. */
export function hintOf(test: Test, isForIndex = true): Hint {
  const clauses = clausesOf(test);
  const names = clauses.find(isOfNames);
  // With a name to go by, the test reads the attribute as soon as the host would.
  const attribute = names ? undefined : clauses.find(readsOneAttribute);
  return {
    names: names && distinct(names.map(({ name }) => name)),
    attribute: attribute && attributeOf(attribute[0])!,
    keys: isForIndex ? spellAll(clauses) : undefined,
    ancestorKeys: isForIndex ? spellAll(ancestorClausesOf(test)) : undefined,
  };
}
