// A test's keys in the form that hosts take, so that they can skip other elements unasked.

import { lowerCase, type Hint, type Host } from '@joyquery/core';
import { attributeOf, isOfNames, spell, type Clause, type Keys } from '../keys';

const distinct = <T>(items: T[]): T[] => (items.length > 1 ? [...new Set(items)] : items);

const readsOneAttribute = (clause: Clause): boolean =>
  clause.every((key) => attributeOf(key) === attributeOf(clause[0]));

/** For a walk of the tree, with the names as they are written in the selector. */
export function walkHintOf({ own }: Keys): Pick<Hint, 'names' | 'attribute'> {
  const names = own.find(isOfNames);
  // With a name to go by, the test reads the attribute as soon as the host would.
  const attribute = names ? undefined : own.find(readsOneAttribute);
  return {
    names: names && distinct(names.map(({ name }) => name)),
    attribute: attribute && attributeOf(attribute[0])!,
  };
}

function spellAll(clauses: readonly Clause[]): string[][] | undefined {
  let spelt: string[][] | undefined;
  for (let place = 0; place < clauses.length; place++) {
    const keys = distinct(clauses[place].map(spell));
    if (!keys.includes(null)) (spelt ??= []).push(keys as string[]);
  }
  return spelt;
}

export function indexHintOf({ own, ancestors }: Keys): Pick<Hint, 'keys' | 'ancestorKeys'> {
  return { keys: spellAll(own), ancestorKeys: spellAll(ancestors) };
}

/** Just what this host has a use for. */
export function hintOf<N>(keys: Keys, { html, isIndex }: Host<N>): Hint {
  if (isIndex) return indexHintOf(keys);
  const hint = walkHintOf(keys);
  const { names, attribute } = hint;
  return html
    ? { names: names?.map(lowerCase), attribute: attribute && lowerCase(attribute) }
    : hint;
}
