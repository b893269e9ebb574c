// A prefix in `p|x` that no --namespace declares means what the file declares.

import { XML_NAMESPACE } from '@joyquery/core';
import { decodeEscapes } from '@joyquery/parser';
import { type Root, walk } from '@joyquery/reader';

type Namespaces = Readonly<Record<string, string>>;

interface Prefixes {
  readonly namespaces?: Namespaces;
  readonly filePrefixes: readonly string[];
}

/** Every word is matched, so that none is scanned twice. */
const WORD = /((?:[-\w\x80-\uffff]|\\[^])+)(\|(?!=))?/g;

/** A word before a `|` in a string is listed too, which does no harm. */
export function undeclaredPrefixes(selectors: readonly string[], given: Namespaces = {}): string[] {
  return selectors
    .flatMap((selector) => [...selector.matchAll(WORD)])
    .flatMap(([, word, bar]) => (bar ? [decodeEscapes(word)] : []))
    .filter((prefix) => !Object.hasOwn(given, prefix));
}

/** For checking selectors before there is a file. */
export function provisionalNamespaces({ namespaces, filePrefixes }: Prefixes): Namespaces {
  const placeholders = filePrefixes.map((prefix) => [prefix, `urn:x-prefix:${prefix}`] as const);
  return { ...Object.fromEntries(placeholders), ...namespaces };
}

/** Where a file declares a prefix more than once, the first declaration counts. */
export function namespacesFor(document: Root, { namespaces, filePrefixes }: Prefixes): Namespaces {
  const uris = new Map(Object.entries(namespaces ?? {}));
  const missing = new Set(filePrefixes);
  if (missing.delete('xml')) uris.set('xml', XML_NAMESPACE);
  for (const { node, isEnd } of walk(document.documentElement!)) {
    if (missing.size === 0) break;
    // On an HTML element, `xmlns:p` declares nothing.
    if (isEnd || node.nodeType !== 1 || node.isHtml) continue;
    for (const prefix of missing) {
      const uri = document.namespaces[prefix];
      if (uri && missing.delete(prefix)) uris.set(prefix, uri);
    }
  }
  return Object.fromEntries(uris);
}
