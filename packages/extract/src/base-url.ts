import { HTML_NAMESPACE, queryUnder, topOf, type Host, type Query } from '@joyquery/core';

/**
 * The trees that were searched whole for a `<base>` in vain. A call on one of their elements looks
 * only in the head, or a call for each of many records would take quadratic time.
 */
const withoutBase = /* @__PURE__ */ new WeakSet<object>();

export function resolveUrl(url: string, base: string | undefined): string | undefined {
  try {
    return new URL(url, base).href;
  } catch {
    return undefined;
  }
}

function isBase<N>(element: N, query: Query<N>): boolean {
  const { html, hasName, attribute, namespace } = query.host;
  return (
    hasName(element, 'base') &&
    attribute(element, 'href') !== null &&
    (html || namespace(element, query) === HTML_NAMESPACE)
  );
}

function headOf<N>(host: Host<N>, document: N): N | null {
  const root = host.firstChild(document);
  const head = root === null ? null : host.firstChild(root);
  return head !== null && host.hasName(head, 'head') ? head : null;
}

function baseHref<N>(host: Host<N>, context: object): string | null {
  // The document's base holds in shadow trees and for detached elements too.
  const page = (context as Node).ownerDocument ?? host.wrap(topOf(host, host.unwrap(context)));
  const top = host.unwrap(page);
  const area = page !== context && withoutBase.has(page) ? headOf(host, top) : top;
  if (area === null) return null;
  const [base] = host.collect(queryUnder(host, area, null), area, { names: ['base'] }, isBase, 1);
  if (base === undefined) withoutBase.add(page);
  else withoutBase.delete(page);
  return base === undefined ? null : host.attribute(base, 'href');
}

/** The absolute URL that the page's `<base>` and its own URL give, or `null`. */
export function baseUrlOf<N>(host: Host<N>, context: object, pageUrl?: string): string | null {
  const own = pageUrl === undefined ? undefined : resolveUrl(pageUrl, undefined);
  const href = baseHref(host, context);
  return (href === null ? undefined : resolveUrl(href, own)) ?? own ?? null;
}
