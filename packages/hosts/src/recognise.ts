import { checkContext, type Host } from '@joyquery/core';
import { documentOf } from './browser/host';
import { domhandlerHostOf } from './domhandler/host';
import { probeHappyDom } from './happy-dom/probe';
import { probeJsdom } from './jsdom/probe';
import type { Library, Probe } from './common/library';
import { probeLinkedom } from './linkedom/probe';
import { nodeHtmlParserHostOf } from './node-html-parser/host';
import { readerHostOf } from './reader/host';
import { knownPublicHostOf, publicHostOf } from './w3c/recognise';

const PROBES: Probe[] = [probeLinkedom, probeJsdom, probeHappyDom];

const libraries: Library[] = [];

function probe(document: Document): Library | null {
  for (const attempt of PROBES) {
    try {
      const library = attempt(document);
      if (library) return library;
    } catch {
      // A structure that throws is not the expected one.
    }
  }
  return null;
}

/** `xml` matters where a tree does not record its kind. Throws if `context` is no node that can hold elements. */
export function hostOf(context: object, xml?: boolean): Host<unknown> {
  if (!context) checkContext(context);
  for (let place = 0; place < libraries.length; place++) {
    const host = libraries[place].hostOf(context);
    if (host !== null) return host;
  }
  const plain =
    readerHostOf(context) ?? domhandlerHostOf(context, xml) ?? nodeHtmlParserHostOf(context, xml);
  if (plain !== null) return plain;

  checkContext(context);
  const document = documentOf(context as Node);
  const known = knownPublicHostOf(document, xml);
  if (known !== undefined) return known;
  const library = probe(document);
  const tuned = library?.hostOf(context);
  if (!library || !tuned) return publicHostOf(context as Node, xml);
  libraries.push(library);
  return tuned;
}
