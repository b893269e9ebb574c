// A prefix in `p|x` that the caller does not declare means what the file declares.

import { XML_NAMESPACE } from '@joyquery/core';
import { decodeEscapes } from '@joyquery/parser';

export type Namespaces = Readonly<Record<string, string>>;

/** Every word is matched, so that none is scanned twice. */
const WORD = /((?:[-\w\x80-\uffff]|\\[^])+)(\|(?![=|]))?/g;

/** For checking selectors before there is a file. A word before a `|` in a string gets a URI too. */
export function provisionalNamespaces(texts: readonly string[], given?: Namespaces): Namespaces {
  const placeholders = texts
    .flatMap((text) => (text.includes('|') ? [...text.matchAll(WORD)] : []))
    .flatMap(([, word, bar]) => (bar ? [decodeEscapes(word)] : []))
    .map((prefix) => [prefix, prefix === 'xml' ? XML_NAMESPACE : `urn:x-prefix:${prefix}`]);
  return { ...(Object.fromEntries(placeholders) as Namespaces), ...given };
}

/** All strings in a shape, which may hold itself. */
export function textsIn(value: unknown, seen = new Set<unknown>()): string[] {
  if (typeof value === 'string') return [value];
  if (typeof value !== 'object' || value === null || seen.has(value)) return [];
  seen.add(value);
  const members: unknown[] = value instanceof Map ? [...value.values()] : Object.values(value);
  return members.flatMap((member) => textsIn(member, seen));
}

/** The caller's namespaces, and those that the file declares for `prefixes`. */
export function withDeclared(
  given: Namespaces | undefined,
  prefixes: ReadonlySet<string>,
  declared: Namespaces,
): Namespaces | undefined {
  if (prefixes.size === 0) return given;
  const known: Namespaces = { ...declared, xml: XML_NAMESPACE };
  const found = [...prefixes].filter((prefix) => Object.hasOwn(known, prefix));
  return { ...Object.fromEntries(found.map((prefix) => [prefix, known[prefix]])), ...given };
}
