import type { Host } from '@joyquery/core';
import { checkContext, documentOf } from './browser/host';
import { domhandlerHostOf } from './domhandler/host';
import { probeHappyDom } from './happy-dom/host';
import { probeJsdom } from './jsdom/host';
import type { Library, Probe } from './common/library';
import { probeLinkedom } from './linkedom/host';
import { publicHost } from './w3c/host';

const PROBES: Probe[] = [probeLinkedom, probeJsdom, probeHappyDom];

const libraries: Library[] = [];
const publicHosts = new WeakMap<object, Host<unknown>>();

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

/** `xml` matters to domhandler only. Throws if `context` is no node that can hold elements. */
export function hostOf(context: object, xml?: boolean): Host<unknown> {
  for (let place = 0; place < libraries.length; place++) {
    const host = libraries[place].hostOf(context);
    if (host !== null) return host;
  }
  const domhandler = domhandlerHostOf(context, xml);
  if (domhandler !== null) return domhandler;

  checkContext(context);
  const document = documentOf(context as Node);
  let host = publicHosts.get(document);
  if (host !== undefined) return host;
  const library = probe(document);
  const tuned = library?.hostOf(context);
  if (library && tuned) {
    libraries.push(library);
    return tuned;
  }
  publicHosts.set(document, (host = publicHost(document)));
  return host;
}
