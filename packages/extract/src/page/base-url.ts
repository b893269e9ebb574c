// HTML's document base URL.

import { HTML_NAMESPACE, queryUnder, topOf, type Host, type Query } from '@joyquery/core';
import type { ExtractOptions } from '../types';
import { isLoaded } from './loaded';

/** A search that visits fewer elements is repeated at every call. */
const LONG_SEARCH = 128;
/** Calls on this many elements in a row are taken for a loop over records. */
const LOOP_LENGTH = 3;

/** What the last search of a whole tree found. */
interface LongSearch {
  readonly base: unknown;
  /** The context of the call that made it, and how many contexts have caused one. */
  readonly context: object;
  readonly count: number;
}

/**
 * By document. A loop would take quadratic time if each call searched the whole tree, and most
 * server DOMs cannot tell in less whether they have changed. So its later calls search only the
 * head, and otherwise trust the last search.
 */
const longSearches = /* @__PURE__ */ new WeakMap<object, LongSearch>();

export function resolveUrl(url: string, base: string | undefined): string | undefined {
  try {
    return new URL(url, base).href;
  } catch {
    return undefined;
  }
}

function isBase<N>(element: N, query: Query<N>): boolean {
  const { hasName, attribute, namespace } = query.host;
  return (
    hasName(element, 'base') &&
    attribute(element, 'href') !== null &&
    namespace(element, query) === HTML_NAMESPACE
  );
}

function headOf<N>(host: Host<N>, document: N): N | null {
  const root = host.firstChild(document);
  const head = root === null ? null : host.firstChild(root);
  return head !== null && host.hasName(head, 'head') ? head : null;
}

function firstBaseIn<N>(query: Query<N>, area: N | null): N | undefined {
  if (area === null) return undefined;
  return query.host.collect(query, area, { names: ['base'] }, isBase, 1)[0];
}

function walkForBase<N>(query: Query<N>, page: object, context: object): N | undefined {
  const { host, root } = query;
  const last = longSearches.get(page);
  const count = (last?.count ?? 0) + (last?.context === context ? 0 : 1);
  if (count > LOOP_LENGTH && page !== context) {
    const known = last!.base as N | undefined;
    if (known === undefined || (isBase(known, query) && topOf(host, known) === root)) {
      return firstBaseIn(query, headOf(host, root!)) ?? known;
    }
  }
  const base = firstBaseIn(query, root);
  if (query.visited >= LONG_SEARCH) longSearches.set(page, { base, context, count });
  else longSearches.delete(page);
  return base;
}

/** A browser keeps this list up to date. */
function askForBase<N>(query: Query<N>, page: Document): N | undefined {
  return Array.from(page.getElementsByTagName('base'), query.host.unwrap).find((element) =>
    isBase(element, query),
  );
}

function baseHref<N>(host: Host<N>, page: object, context: object): string | null {
  const query = queryUnder(host, host.unwrap(page), null);
  // A feed may quote XHTML, whose `<base>` says nothing about the other entries.
  if (
    !host.html &&
    (query.scope === null || host.namespace(query.scope, query) !== HTML_NAMESPACE)
  ) {
    return null;
  }
  const base = host.isNative
    ? askForBase(query, page as Document)
    : walkForBase(query, page, context);
  return base === undefined ? null : host.attribute(base, 'href');
}

/** Only the address that `load` knows counts. A browser's or jsdom's `URL` is not asked for. */
function addressOf(page: Partial<Document>): string | undefined {
  return isLoaded(page) && page.URL !== 'about:blank' ? page.URL : undefined;
}

/** The absolute URL that the page's `<base>` and its own address give, or `null`. */
export function baseUrlOf<N>(
  host: Host<N>,
  context: object,
  base: ExtractOptions['base'],
): string | null {
  // The document's base holds in shadow trees and for detached elements too.
  const page = (context as Node).ownerDocument ?? host.wrap(topOf(host, host.unwrap(context)));
  const given = typeof base === 'string' ? base : base?.href;
  const address = addressOf(page);
  const own = given === undefined ? address : (resolveUrl(given, address) ?? address);
  const href = baseHref(host, page, context);
  const declared = href === null ? undefined : resolveUrl(href, own);
  return (declared === undefined || /^(data|javascript):/.test(declared) ? own : declared) ?? null;
}
