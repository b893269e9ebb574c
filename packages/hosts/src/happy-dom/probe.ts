import { DOCUMENT_NODE, ELEMENT_NODE, equalsLower, FRAGMENT_NODE } from '@joyquery/core';
import { symbolOf, symbolsOf, type Library } from '../common/library';
import { happyDomHost } from './host';
import { parentLinks } from './parents';
import { NODE_KEYS, type Fields, type Structure, type Symbols } from './structure';

/** Up to version 20.8, inserting a form points its children at the object behind its proxy. */
function exposesRawForms(document: Document, element: Element): boolean {
  const form = document.createElement('form');
  form.appendChild(element);
  document.createDocumentFragment().appendChild(form);
  return element.parentNode !== form;
}

/** Each window has a class of its own for documents, whose prototype names it. */
function windowSymbolOf(owner: object | null): symbol | undefined {
  if (owner === null) return undefined;
  return symbolOf(owner, 'window', 'ownerWindow') ?? windowSymbolOf(Object.getPrototypeOf(owner));
}

export function probeHappyDom(document: Document): Library | null {
  if (!symbolOf(document, 'elementArray')) return null;
  const anchor = document.createElement('a');
  anchor.setAttribute('b', 'c');
  const element = anchor as unknown as Fields;
  const ofNode = symbolsOf(element, ...NODE_KEYS)!;
  const keys = Object.fromEntries(NODE_KEYS.map((key, place) => [key, ofNode[place]]));
  const attributes: Fields = element[keys.attributes];
  const itemsByName = symbolOf(attributes, 'itemsByName', 'namedItems')!;
  const entry: unknown = (attributes[itemsByName] as Map<string, unknown>).get('b');
  const hasAttributeArrays = Array.isArray(entry);
  const attribute = (hasAttributeArrays ? entry[0] : entry) as Fields;
  const value = symbolOf(attribute, 'value');
  const window = windowSymbolOf(document);
  const symbols = { ...keys, itemsByName, value, window } as Symbols;

  const arrays = [symbols.nodeArray, symbols.elementArray, symbols.mutationListeners];
  const isAsExpected =
    element[symbols.nodeType] === ELEMENT_NODE &&
    equalsLower(element[symbols.tagName], 'a') &&
    element[symbols.parentNode] === null &&
    arrays.every((key) => Array.isArray(element[key])) &&
    attribute[symbols.value] === 'c' &&
    window !== undefined;
  if (!isAsExpected) return null;

  // Version 15 has no content type: it parses XML as HTML.
  const contentType = symbolOf(document, 'contentType');
  const hasWrongParents = !contentType || exposesRawForms(document, anchor);
  return happyDomLibrary({ symbols, hasAttributeArrays, hasWrongParents }, contentType);
}

/** Apart from the probe, whose closures would keep the probed document alive. */
function happyDomLibrary(structure: Structure, CONTENT_TYPE: symbol | undefined): Library {
  const { nodeType: TYPE, ownerDocument: OWNER } = structure.symbols;
  const links = parentLinks(structure);
  const inHtml = happyDomHost(structure, links, true);
  const inXml = happyDomHost(structure, links, false);
  return {
    hostOf(node) {
      const type: unknown = (node as Fields)[TYPE];
      if (type !== ELEMENT_NODE && type !== DOCUMENT_NODE && type !== FRAGMENT_NODE) return null;
      const owner = (type === DOCUMENT_NODE ? node : (node as Fields)[OWNER]) as Fields;
      return CONTENT_TYPE === undefined || owner[CONTENT_TYPE] === 'text/html' ? inHtml : inXml;
    },
  };
}
