// `atom:link` and `itunes:image` are valid selectors, since `:link` and `:image` are pseudo-classes.
// In XML they would find nothing, with no error to give the cure.

import { type Root, walk } from '@joyquery/reader';

/** Strings, attribute tests and every word are matched, so that what they hold is passed over. */
const WORD = /"[^"]*"|'[^']*'|\[[^\]]*]?|[.#:|@]?(?:[-\w\x80-\uffff]|\\[^])+(:[-\w]+)?/g;

/** What reads as `prefix:name` in selectors. Most are a type and a pseudo-class, and meant so. */
export function unescapedNames(selectors: readonly string[]): string[] {
  return selectors
    .flatMap((selector) => [...selector.matchAll(WORD)])
    .flatMap(([name, pseudoClass]) => (pseudoClass ? [name] : []));
}

/** Says how to write the first of `names` that an element of the file has. */
export function unescapedNameNote(document: Root, names: readonly string[]): string | undefined {
  if (names.length === 0) return undefined;
  const wanted = new Set(names);
  for (const { node } of walk(document.documentElement!)) {
    if (node.nodeType !== 1 || !wanted.has(node.name)) continue;
    const [prefix, name] = node.name.split(':');
    return `:${name} is read as a pseudo-class; for <${node.name}>, write '${prefix}|${name}'`;
  }
  return undefined;
}
