// HTML's document base URL.

import {
  HTML_NAMESPACE,
  queryUnder,
  topOf,
  type Host,
  type Options,
  type Query,
} from '@joyquery/core';
import { selectAll, selectOne } from '@joyquery/support';
import { compileSelector } from '../fields/sources';

/** A tree of fewer elements is searched whole at every call. */
const LARGE_TREE = 128;

/**
 * The large trees that were searched in vain, each with the context of that call. Where a host does
 * not report changes, a call on another of their elements looks only in the head: a call for each
 * of many records would otherwise take quadratic time.
 */
const withoutBase = /* @__PURE__ */ new WeakMap<object, object>();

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
  const searchedFor = withoutBase.get(page) ?? context;
  const isWhole = searchedFor === context || page === context;
  const area = isWhole ? root : headOf(host, root!);
  const [base] = area === null ? [] : host.collect(query, area, { names: ['base'] }, isBase, 1);
  if (base !== undefined) withoutBase.delete(page);
  else if (isWhole && query.visited >= LARGE_TREE) withoutBase.set(page, context);
  return base;
}

/** The index or the browser answers, so that a repeated search is quick and never stale. */
function queryForBase<N>(query: Query<N>, page: object, options: Options<never>): N | undefined {
  const { unwrap } = query.host;
  const { program } = compileSelector('base[href]', {});
  const first = selectOne(program, page, options);
  if (first === null) return undefined;
  const candidates = isBase(unwrap(first), query) ? [first] : selectAll(program, page, options);
  return candidates.map(unwrap).find((element) => isBase(element, query));
}

function baseHref<N>(
  host: Host<N>,
  page: object,
  context: object,
  options: Options<never>,
): string | null {
  const query = queryUnder(host, host.unwrap(page), null);
  // A feed may quote XHTML, whose `<base>` says nothing about the other entries.
  if (
    !host.html &&
    (query.scope === null || host.namespace(query.scope, query) !== HTML_NAMESPACE)
  ) {
    return null;
  }
  const base =
    host.watch || host.isNative
      ? queryForBase(query, page, options)
      : walkForBase(query, page, context);
  return base === undefined ? null : host.attribute(base, 'href');
}

/** Whether the node is of a tree that `joyquery/read` made. */
export const isLoaded = (node: object): boolean =>
  (node as { isReaderNode?: boolean }).isReaderNode === true;

/** Only the address that `load` knows counts. A browser's or jsdom's `URL` is not asked for. */
function addressOf(page: Partial<Document>): string | undefined {
  return isLoaded(page) && page.URL !== 'about:blank' ? page.URL : undefined;
}

/** The absolute URL that the page's `<base>` and its own address give, or `null`. */
export function baseUrlOf<N>(
  host: Host<N>,
  context: object,
  options: Options<never> & { base?: string | { readonly href: string } },
): string | null {
  // The document's base holds in shadow trees and for detached elements too.
  const page = (context as Node).ownerDocument ?? host.wrap(topOf(host, host.unwrap(context)));
  const given = typeof options.base === 'string' ? options.base : options.base?.href;
  const address = addressOf(page);
  const own = given === undefined ? address : (resolveUrl(given, address) ?? address);
  const href = baseHref(host, page, context, options);
  const declared = href === null ? undefined : resolveUrl(href, own);
  return (declared === undefined || /^(data|javascript):/.test(declared) ? own : declared) ?? null;
}
