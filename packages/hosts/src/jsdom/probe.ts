import { DOCUMENT_NODE, ELEMENT_NODE, FRAGMENT_NODE } from '@joyquery/core';
import { symbolOf, type Library } from '../common/library';
import { jsdomHost } from './host';
import type { AttributeImpl, Impl, Structure } from './structure';
import { unwrapperFor } from './unwrap';

const linkedElement = (document: Document): Element =>
  document.createDocumentFragment().appendChild(document.createElementNS(null, 'a'));

export function probeJsdom(document: Document): Library | null {
  const unwrap = unwrapperFor<Impl>(document);
  if (!unwrap) return null;
  const top = unwrap(document);
  const WRAPPER = symbolOf(top, 'wrapper')!;
  const TREE = symbolOf(top, 'DOM SymbolTree') ?? ('_links' as unknown as symbol);
  // Making an element runs much code that a parsed document has not run yet.
  const element = unwrap(document.documentElement ?? linkedElement(document));
  const { parent, firstChild, lastChild, nextSibling, previousSibling } = element[TREE];
  const links = [parent, firstChild, lastChild, nextSibling, previousSibling];
  const attribute = unwrap(document.createAttribute('b')) as unknown as AttributeImpl;
  const isAsExpected =
    !links.includes(undefined!) &&
    (top[WRAPPER] as unknown) === document &&
    element._namespaceURI !== undefined &&
    typeof element._localName === 'string' &&
    Array.isArray(element._attributeList) &&
    attribute._namespace === null &&
    attribute._localName === 'b' &&
    attribute._value === '' &&
    unwrap(document.createTextNode('c'))._data === 'c' &&
    element._ownerDocument === top &&
    ['html', 'xml'].includes(top._parsingMode);
  return isAsExpected ? jsdomLibrary({ unwrap, WRAPPER, TREE }) : null;
}

/** Apart from the probe, whose closures would keep the probed document alive. */
function jsdomLibrary(structure: Structure): Library {
  const { unwrap } = structure;
  const inHtml = jsdomHost(structure, true);
  const inXml = jsdomHost(structure, false);
  return {
    hostOf(node) {
      const impl = unwrap(node);
      if (!impl) return null;
      const { nodeType } = impl;
      if (nodeType !== ELEMENT_NODE && nodeType !== DOCUMENT_NODE && nodeType !== FRAGMENT_NODE) {
        return null;
      }
      return impl._ownerDocument._parsingMode === 'html' ? inHtml : inXml;
    },
  };
}
