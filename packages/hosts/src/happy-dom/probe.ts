import { DOCUMENT_NODE, ELEMENT_NODE, FRAGMENT_NODE } from '@joyquery/core';
import { symbolOf, symbolsOf, type Library } from '../common/library';
import { happyDomHost } from './host';
import { parentLinks } from './parents';
import { NODE_KEYS, type Fields, type Symbols } from './structure';

/** Each window has a class of its own for documents, whose prototype names it. */
function windowSymbolOf(owner: object | null): symbol | undefined {
  if (owner === null) return undefined;
  return symbolOf(owner, 'window', 'ownerWindow') ?? windowSymbolOf(Object.getPrototypeOf(owner));
}

export function probeHappyDom(document: Document): Library | null {
  if (!symbolOf(document, 'elementArray')) return null;
  const element = (document.documentElement ?? document.createElement('a')) as unknown as Fields;
  const ofNode = symbolsOf(element, ...NODE_KEYS)!;
  const keys = Object.fromEntries(NODE_KEYS.map((key, place) => [key, ofNode[place]]));
  const attributes: Fields = element[keys.attributes];
  const symbols = {
    ...keys,
    itemsByName: symbolOf(attributes, 'itemsByName', 'namedItems'),
    value: symbolOf(document.createAttribute('b'), 'value'),
    window: windowSymbolOf(document),
    activeElement: symbolOf(document, 'activeElement'),
  } as Symbols;

  const arrays = [symbols.nodeArray, symbols.elementArray, symbols.mutationListeners];
  const isAsExpected =
    !Object.values(symbols).includes(undefined!) &&
    element[symbols.nodeType] === ELEMENT_NODE &&
    element[symbols.tagName] === (element as unknown as Element).tagName &&
    element[symbols.parentNode] === (element as unknown as Element).parentNode &&
    arrays.every((key) => Array.isArray(element[key])) &&
    typeof attributes[symbols.itemsByName].get === 'function';
  return isAsExpected ? happyDomLibrary(symbols, symbolOf(document, 'contentType')) : null;
}

/** Apart from the probe, whose closures would keep the probed document alive. */
function happyDomLibrary(symbols: Symbols, CONTENT_TYPE: symbol | undefined): Library {
  const { nodeType: TYPE, ownerDocument: OWNER } = symbols;
  // It has no content type, and parses XML as HTML.
  const isVersion15 = CONTENT_TYPE === undefined;
  const links = parentLinks(symbols, isVersion15);
  const inHtml = happyDomHost(symbols, links, true);
  const inXml = happyDomHost(symbols, links, false);
  return {
    hostOf(node) {
      const type: unknown = (node as Fields)[TYPE];
      if (type !== ELEMENT_NODE && type !== DOCUMENT_NODE && type !== FRAGMENT_NODE) return null;
      const owner = (type === DOCUMENT_NODE ? node : (node as Fields)[OWNER]) as Fields;
      return isVersion15 || owner[CONTENT_TYPE] === 'text/html' ? inHtml : inXml;
    },
  };
}
