// For a name, class, id or attribute that no element has, the similar ones that some element does.

import { localPart } from '@joyquery/core';
import type { AttributeSelector, NameSelector, Part, TypeSelector } from '@joyquery/parser';
import type { Inventory } from './inventory';
import { prefixedForms, similarWords } from './similar';
import type { Hint } from './types';
import { listed, quoted } from './wording';

type Simple = TypeSelector | NameSelector | AttributeSelector;

export const isSimple = (part: Part): part is Simple =>
  ['type', 'class', 'id', 'attribute'].includes(part.type);

export interface Respelling extends Pick<Hint, 'kind' | 'message'> {
  /** What to write instead, if there is one thing. */
  readonly part?: Part;
}

export const typeNamed = (name: string): TypeSelector => ({
  type: 'type',
  offset: 0,
  name,
  prefix: null,
  anyNamespace: false,
});

/** The ways to write a part, the best first: `a|b` works in every dialect, but needs `a` declared. */
export function spellingsOf(part: Part): Part[] {
  if (part.type !== 'type' || !part.name?.includes(':')) return [part];
  const prefix = part.name.slice(0, part.name.indexOf(':'));
  return [{ ...part, prefix, name: localPart(part.name) }, part];
}

/** The hint for each name that the document has in place of `name`. XPath uses these too. */
export function nameOffers(name: string, inventory: Inventory): (Hint & { name: string })[] {
  const names = inventory.names();
  const prefixed = prefixedForms(name, names);
  if (prefixed.length > 0) {
    return prefixed.map((other) => ({
      kind: 'prefix',
      message: `The document has <${name}> only under a prefix, as <${other}>.`,
      name: other,
    }));
  }
  const similar = similarWords(localPart(name), names.map(localPart));
  const offered = similar.flatMap((local) => names.filter((one) => localPart(one) === local));
  return offered.map((other) => ({
    kind: 'name',
    message: `The document has no <${name}>, but it has <${other}>.`,
    name: other,
  }));
}

const SIGNS = { class: '.', id: '#' } as const;

const wordsOf = (type: 'class' | 'id', inventory: Inventory): string[] =>
  type === 'class' ? inventory.classes() : inventory.valuesOf('id');

/** `price` or `#price` where the document has `.price`, and the like. */
function otherSigns(name: string, written: Simple['type'], inventory: Inventory): Respelling[] {
  return (['class', 'id'] as const)
    .filter((type) => type !== written && wordsOf(type, inventory).includes(name))
    .map((type) => ({
      kind: type,
      message: `In the document, ${name} is ${type === 'id' ? 'an id' : 'a class'}.`,
      part: { type, offset: 0, name },
    }));
}

function respellWord(part: NameSelector, inventory: Inventory): Respelling[] {
  const sign = SIGNS[part.type];
  return similarWords(part.name, wordsOf(part.type, inventory)).map((name) => ({
    kind: part.type,
    message: `The document has no ${sign}${part.name}, but it has ${sign}${name}.`,
    part: { ...part, name },
  }));
}

function respellAttribute(part: AttributeSelector, inventory: Inventory): Respelling[] {
  const values = inventory.valuesOf(part.name);
  if (values.length === 0) {
    return similarWords(part.name, inventory.attributeNames()).map((name) => ({
      kind: 'attribute',
      message: `No element has the attribute ${part.name}, but some have ${name}.`,
      part: { ...part, name, prefix: null },
    }));
  }
  const similar = similarWords(part.value, values);
  if (similar.length === 0) {
    return [
      { kind: 'value', message: `The values of ${part.name}: ${listed(values.map(quoted))}.` },
    ];
  }
  return similar.map((value) => ({
    kind: 'value',
    message: `No ${part.name} fits ${quoted(part.value)}, but one is ${quoted(value)}.`,
    part: { ...part, value },
  }));
}

export function respellings(part: Simple, inventory: Inventory): Respelling[] {
  if (part.type === 'attribute') return respellAttribute(part, inventory);
  if (part.name === null) return [];
  if (part.type === 'type' && part.prefix && inventory.names().includes(part.name)) {
    const message = `The document has <${part.name}>, but not in the namespace of ${part.prefix}.`;
    return [{ kind: 'prefix', message, part: typeNamed(part.name) }];
  }
  const sameKind =
    part.type === 'type'
      ? nameOffers(part.name, inventory).map(({ name, ...hint }) => ({
          ...hint,
          part: typeNamed(name),
        }))
      : respellWord(part, inventory);
  return [...otherSigns(part.name, part.type, inventory), ...sameKind];
}
