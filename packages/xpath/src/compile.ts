// From text to a `CompiledXPath`, through the cache.

import { interned, SelectorError, XML_NAMESPACE } from '@joyquery/core';
import { BoundedCache } from '@joyquery/runtime/engine';
import { CompiledXPath } from './compiled-xpath';
import { parse, type Syntax } from './syntax/parse';

type Resolver = (prefix: string) => string | null | undefined;

export interface XPathCompileOptions {
  /** URIs by prefix. A function is asked once for each prefix that the expression uses. */
  readonly namespaces?: Readonly<Record<string, string>> | Resolver | null;
  /** A name with no prefix matches in a default namespace too, and a prefix may be the file's own. */
  readonly lenient?: boolean;
}

export class UnknownPrefixError extends SelectorError {
  constructor(
    readonly prefix: string,
    expression: string,
    offset: number,
  ) {
    super(`Unknown namespace prefix "${prefix}": declare it in "namespaces"`, expression, offset);
  }
}

/** The size of a syntax tree, for each character of its text. */
const BYTES_PER_CHARACTER = 60;

/** Has every syntax tree. An expression with prefixes, or a lenient one, has a second entry below. */
const byText = /* @__PURE__ */ new BoundedCache<CompiledXPath>();
const byTextAndNames = /* @__PURE__ */ new BoundedCache<CompiledXPath>();

function resolvePrefixes(syntax: Syntax, { namespaces, lenient }: XPathCompileOptions) {
  const declared: Resolver =
    typeof namespaces === 'function'
      ? namespaces
      : (prefix) => (namespaces && Object.hasOwn(namespaces, prefix) ? namespaces[prefix] : null);
  const uris = new Map<string, string>();
  for (const [prefix, offset] of syntax.prefixes) {
    const uri = prefix === 'xml' ? XML_NAMESPACE : declared(prefix);
    if (uri != null) uris.set(prefix, uri);
    else if (!lenient) throw new UnknownPrefixError(prefix, syntax.text, offset);
  }
  return uris;
}

function remember(cache: typeof byText, key: string, xpath: CompiledXPath): CompiledXPath {
  xpath.owner = cache.set(interned(key), xpath, BYTES_PER_CHARACTER * xpath.expression.length);
  cache.trim();
  return xpath;
}

/** Throws a `SelectorError`. */
export function compileXPath(text: string, options?: XPathCompileOptions | null): CompiledXPath {
  if (typeof text !== 'string') {
    throw new TypeError(
      `The expression must be a string, not ${text === null ? 'null' : typeof text}`,
    );
  }
  const plain =
    byText.get(text) ??
    remember(byText, text, new CompiledXPath(parse(interned(text)), new Map(), false));
  // Entries grow as their code is made, so the cache can pass its budget without a new one.
  byText.trim();
  const lenient = Boolean(options?.lenient);
  if (!lenient && plain.syntax.prefixes.size === 0) return plain;
  const uris = resolvePrefixes(plain.syntax, options ?? {});
  const key = JSON.stringify([lenient, ...uris]) + text;
  return (
    byTextAndNames.get(key) ??
    remember(byTextAndNames, key, new CompiledXPath(plain.syntax, uris, lenient))
  );
}
