import { DOCUMENT_NODE, ELEMENT_NODE, FRAGMENT_NODE } from '@joyquery/core';
import { symbolsOf, type Library } from '../common/library';
import { linkedomHost } from './host';
import { END_MARKER, type Item } from './structure';

export function probeLinkedom(document: Document): Library | null {
  const ofDocument = symbolsOf(document, 'next', 'prev', 'end', 'mime');
  if (!ofDocument) return null;
  const [next, prev, end, mime] = ofDocument;
  const element = document.createElement('a') as unknown as Item;
  const marker = element[end];
  const [start] = symbolsOf(marker, 'start')!;
  const attribute = document.createAttribute('b');
  const [value] = symbolsOf(attribute, 'value')!;
  const isHtml = (owner: object): unknown =>
    (owner as Record<symbol, { ignoreCase: unknown }>)[mime].ignoreCase;
  const isAsExpected =
    element[next] === marker &&
    marker[prev] === element &&
    marker[start] === element &&
    marker.nodeType === END_MARKER &&
    (attribute as unknown as Record<symbol, unknown>)[value] === '' &&
    typeof isHtml(document) === 'boolean';
  if (!isAsExpected) return null;

  const links = { next, prev, start, end, value };
  const inHtml = linkedomHost(links, true);
  const inXml = linkedomHost(links, false);
  return {
    hostOf(node) {
      if ((node as Item)[end] === undefined) return null;
      const { nodeType, ownerDocument } = node as Item;
      if (nodeType !== ELEMENT_NODE && nodeType !== DOCUMENT_NODE && nodeType !== FRAGMENT_NODE) {
        return null;
      }
      return isHtml(ownerDocument ?? node) ? inHtml : inXml;
    },
  };
}
