// HTML's document base URL.

import { HTML_NAMESPACE, queryUnder, topOf, type Host, type Query } from '@joyquery/core';
import type { ExtractOptions } from '../types';
import { isLoaded } from './loaded';

/** A tree of fewer elements is searched whole at every call. */
const LARGE_TREE = 128;
/** Calls on this many elements in a row are taken for a loop over records. */
const LOOP_LENGTH = 3;

/**
 * The large trees that were searched in vain: for how many elements, and for which one last. A loop
 * would take quadratic time if each call searched the whole tree, and most server DOMs cannot tell
 * in less whether they have changed. So its later calls look only in the head.
 */
const withoutBase = /* @__PURE__ */ new WeakMap<object, { count: number; context: object }>();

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

function walkForBase<N>(query: Query<N>, page: object, context: object): N | undefined {
  const { host, root } = query;
  const vain = withoutBase.get(page);
  const count = (vain?.count ?? 0) + (vain?.context === context ? 0 : 1);
  const isWhole = count <= LOOP_LENGTH || page === context;
  const area = isWhole ? root : headOf(host, root!);
  const [base] = area === null ? [] : host.collect(query, area, { names: ['base'] }, isBase, 1);
  if (base !== undefined) withoutBase.delete(page);
  else if (isWhole && query.visited >= LARGE_TREE) withoutBase.set(page, { count, context });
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
