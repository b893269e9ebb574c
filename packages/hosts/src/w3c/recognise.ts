// Which host reads a DOM that has no tuned one.

import { ELEMENT_NODE, HTML_NAMESPACE, type Host } from '@joyquery/core';
import { documentOf, isHtml, isSimulated } from '../browser/host';
import { browserHost, isInBrowser } from '../browser/native';
import { unreadable } from '../common/unreadable';
import { isJsdom } from '../jsdom/unwrap';
import { lenientHost } from './host';

const ELEMENT_MEMBERS = [
  'localName',
  'parentNode',
  'firstChild',
  'nextSibling',
  'previousSibling',
] as const;

/** Throws if the DOM lacks what is read of it. Gives the element that was looked at, if any. */
function checkInterface(context: Node): Element | null {
  let node: Node | null = context;
  if (node.nodeType !== ELEMENT_NODE) {
    if (node.firstChild === undefined) unreadable('its nodes have no firstChild');
    for (node = node.firstChild; node && node.nodeType !== ELEMENT_NODE;) {
      if (node.nextSibling === undefined) unreadable('its nodes have no nextSibling');
      node = node.nextSibling;
    }
    if (!node) return null;
  }
  const element = node as Element;
  const missing = ELEMENT_MEMBERS.find((name) => element[name] === undefined);
  if (missing) unreadable(`its elements have no ${missing}`);
  if (typeof element.attributes?.length !== 'number') unreadable('its attributes are not a list');
  return element;
}

/** xmldom 0.8 records no type. Its HTML parser gives the root a namespace that nothing declares. */
function hasHtmlRoot({ documentElement: root }: Document): boolean {
  return root?.namespaceURI === HTML_NAMESPACE && !root.prefix && !root.getAttribute('xmlns');
}

const hosts = new Map<string, Host<Node>>();

/** Documents of one kind share a host, and so the code that is linked to it. */
function shared<Traits extends boolean[]>(
  create: (...traits: Traits) => Host<Node>,
  ...traits: Traits
): Host<Node> {
  const key = traits.join();
  if (!hosts.has(key)) hosts.set(key, create(...traits));
  return hosts.get(key)!;
}

/** The host of a document. If that records no type, its root and the `xml` setting decide. */
type Choice = (document: Document, xml: boolean | undefined) => Host<Node>;

const always =
  (host: Host<Node>): Choice =>
  () =>
    host;

const byRoot =
  (inHtml: Host<Node>, inXml: Host<Node>): Choice =>
  (document, xml) =>
    (xml ?? !hasHtmlRoot(document)) ? inXml : inHtml;

function choiceFor(document: Document, sample: Element | null): Choice {
  const trustsBuiltIn =
    [document, sample].some((node) => typeof node?.querySelectorAll === 'function') &&
    !isSimulated(document) &&
    !isJsdom(document);
  function hostFor(html: boolean): Host<Node> {
    // linkedom has none, and xmldom's HTML parser puts SVG in the HTML namespace.
    const knowsNamespaces = html ? 'compatMode' in document : !('_getParent' in document);
    return shared(lenientHost, html, trustsBuiltIn, knowsNamespaces);
  }
  const html = isHtml(document);
  return html || document.contentType
    ? always(hostFor(html))
    : byRoot(hostFor(true), hostFor(false));
}

const choices = new WeakMap<object, Choice>();

/** The host for a document that `publicHostOf` has seen. */
export function knownPublicHostOf(document: Document, xml?: boolean): Host<Node> | undefined {
  return choices.get(document)?.(document, xml);
}

export function publicHostOf(context: Node, xml?: boolean): Host<Node> {
  const document = documentOf(context);
  if (isInBrowser(document) && !isSimulated(document)) {
    choices.set(document, always(shared(browserHost, isHtml(document))));
    return knownPublicHostOf(document)!;
  }
  const sample = checkInterface(context);
  const choice = choiceFor(document, sample);
  // Without an element, the check is still to be made.
  if (sample !== null) choices.set(document, choice);
  return choice(document, xml);
}
