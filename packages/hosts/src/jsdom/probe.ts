import { DOCUMENT_NODE, ELEMENT_NODE, FRAGMENT_NODE } from '@joyquery/core';
import { symbolOf, symbolsOf, type Library } from '../common/library';
import { jsdomHost } from './host';
import type { AttributeImpl, Impl } from './structure';

export function probeJsdom(document: Document): Library | null {
  const IMPL = symbolOf(document, 'impl');
  if (!IMPL) return null;
  const unwrap = (node: object): Impl => (node as Record<symbol, Impl>)[IMPL];
  const top = unwrap(document);
  const [WRAPPER, TREE] = symbolsOf(top, 'wrapper', 'DOM SymbolTree')!;
  // Making an element runs much code that a parsed document has not run yet.
  const element = unwrap(document.documentElement ?? document.createElementNS(null, 'a'));
  const { parent, firstChild, lastChild, nextSibling, previousSibling } = element[TREE];
  const links = [parent, firstChild, lastChild, nextSibling, previousSibling];
  const attribute = unwrap(document.createAttribute('b')) as unknown as AttributeImpl;
  const isAsExpected =
    !links.includes(undefined!) &&
    element._namespaceURI !== undefined &&
    typeof element._localName === 'string' &&
    Array.isArray(element._attributeList) &&
    attribute._namespace === null &&
    attribute._localName === 'b' &&
    attribute._value === '' &&
    unwrap(document.createTextNode('c'))._data === 'c' &&
    element._ownerDocument === top &&
    ['html', 'xml'].includes(top._parsingMode);
  return isAsExpected ? jsdomLibrary(IMPL, WRAPPER, TREE) : null;
}

/** Apart from the probe, whose closures would keep the probed document alive. */
function jsdomLibrary(IMPL: symbol, WRAPPER: symbol, TREE: symbol): Library {
  const inHtml = jsdomHost(IMPL, WRAPPER, TREE, true);
  const inXml = jsdomHost(IMPL, WRAPPER, TREE, false);
  return {
    hostOf(node) {
      const impl = (node as Partial<Record<symbol, Impl>>)[IMPL];
      if (impl === undefined) return null;
      const { nodeType } = impl;
      if (nodeType !== ELEMENT_NODE && nodeType !== DOCUMENT_NODE && nodeType !== FRAGMENT_NODE) {
        return null;
      }
      return impl._ownerDocument._parsingMode === 'html' ? inHtml : inXml;
    },
  };
}
