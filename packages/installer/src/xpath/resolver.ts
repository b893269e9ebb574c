// An `XPathNSResolver`: a function, an object with `lookupNamespaceURI`, or a node.

import { domException } from '../errors';
import type { XPathSupport } from './support';

const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

/** The DOM's "locate a namespace", which happy-dom and linkedom lack. */
function locateNamespace(node: Node, prefix: string): string | null {
  if (prefix === 'xmlns') return XMLNS_NAMESPACE;
  let element: Element | null =
    node.nodeType === node.ELEMENT_NODE
      ? (node as Element)
      : ((node as Document).documentElement ?? (node as Attr).ownerElement ?? node.parentElement);
  for (; element; element = element.parentElement) {
    if (element.prefix === prefix && element.namespaceURI) return element.namespaceURI;
    const declared = element.getAttribute(`xmlns:${prefix}`);
    if (declared !== null) return declared || null;
  }
  return null;
}

function ask(support: XPathSupport, resolver: object, prefix: string): string | null | undefined {
  if (typeof resolver === 'function') return (resolver as (prefix: string) => string)(prefix);
  if (support.isNode(resolver) && !('lookupNamespaceURI' in resolver)) {
    return locateNamespace(resolver as Node, prefix);
  }
  return (resolver as Node).lookupNamespaceURI(prefix);
}

/** The function that it gives throws a `NamespaceError` for a prefix that is not resolved. */
export function prefixResolver(support: XPathSupport, member: string, resolver: object | null) {
  return (prefix: string): string => {
    let failure: { cause: unknown } | undefined;
    try {
      const uri = resolver && ask(support, resolver, prefix);
      if (uri !== null && uri !== undefined) return `${uri}`;
    } catch (cause) {
      // A browser does not let the resolver's exception through either.
      failure = { cause };
    }
    const reason = failure
      ? `the resolver threw when asked for the prefix '${prefix}'.`
      : `the prefix '${prefix}' has no namespace. Pass a resolver that knows it.`;
    throw Object.assign(domException(support.realm, 'NamespaceError', member, reason), failure);
  };
}
