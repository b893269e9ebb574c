// Outer markup as a browser's `outerHTML` gives it, in pieces, so that none need be held whole.

import { prefixOf } from '@joyquery/core';
import type { Element } from './element';
import type { Leaf } from './leaf';
import { declaredPrefix, isDeclaration, NamespaceScope } from './namespace-scope';
import { COMMENT_NODE, ELEMENT_NODE, isText, type Child } from './node';
import { firstOfContent, walk } from './walk';

const VOID = new Set(
  'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr'.split(
    ' ',
  ),
);
const RAW_TEXT = new Set('iframe noembed noframes noscript plaintext script style xmp'.split(' '));

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\u00a0': '&nbsp;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

const escaping =
  (special: RegExp) =>
  (text: string): string =>
    text.replace(special, (character) => REFERENCES[character]);

const escapeHtmlText = escaping(/[&<>\u00a0]/g);
const escapeHtmlValue = escaping(/[&<>"\u00a0]/g);
const escapeXmlText = escaping(/[&<>\r]/g);
const escapeXmlValue = escaping(/[&<>"\t\n\r]/g);

function attributeMarkup({ attributes }: Element, escape: (value: string) => string): string {
  let markup = '';
  for (const { name, value } of attributes) markup += ` ${name}="${escape(value)}"`;
  return markup;
}

/** CDATA is written as the text that it holds. */
function leafMarkup(leaf: Leaf, escape: (text: string) => string): string {
  if (isText(leaf)) return escape(leaf.data);
  return leaf.nodeType === COMMENT_NODE ? `<!--${leaf.data}-->` : `<?${leaf.target} ${leaf.data}?>`;
}

function* htmlMarkup(top: Child): Generator<string> {
  for (const { node, isEnd } of walk(top, firstOfContent)) {
    if (node.nodeType !== ELEMENT_NODE) {
      const parent = node.parentElement;
      const isRaw = parent !== null && parent.isHtml && RAW_TEXT.has(parent.name);
      yield isRaw ? node.data : leafMarkup(node, escapeHtmlText);
    } else if (!isEnd) {
      yield `<${node.name}${attributeMarkup(node, escapeHtmlValue)}>`;
    } else if (!(node.isHtml && VOID.has(node.name))) {
      yield `</${node.name}>`;
    }
  }
}

/** The attributes, and the declarations that the element needs from outside the markup being written. */
function xmlAttributeMarkup(element: Element, scope: NamespaceScope, depth: number): string {
  function declareIfMissing(prefix: string, uri: string | null): string {
    if (uri === null || scope.resolve(prefix) === uri) return '';
    scope.declare(prefix, uri, depth);
    return ` xmlns${prefix && ':'}${prefix}="${escapeXmlValue(uri)}"`;
  }
  for (const { name, value } of element.attributes) {
    if (isDeclaration(name)) scope.declare(declaredPrefix(name), value, depth);
  }
  let assumed = '';
  for (const [prefix, uri] of element.assumedNamespaces ?? []) {
    if (!element.hasAttribute(`xmlns:${prefix}`)) assumed += declareIfMissing(prefix, uri);
  }
  let missing = declareIfMissing(prefixOf(element.name), element.namespaceURI);
  for (const { name, namespaceURI } of element.attributes) {
    if (!isDeclaration(name)) missing += declareIfMissing(prefixOf(name), namespaceURI);
  }
  return missing + attributeMarkup(element, escapeXmlValue) + assumed;
}

function* xmlMarkup(top: Child): Generator<string> {
  const scope = new NamespaceScope();
  let depth = 0;
  for (const { node, isEnd } of walk(top, firstOfContent)) {
    if (node.nodeType !== ELEMENT_NODE) {
      yield leafMarkup(node, escapeXmlText);
    } else if (isEnd) {
      scope.leave(depth--);
      if (firstOfContent(node)) yield `</${node.name}>`;
    } else {
      const end = firstOfContent(node) ? '>' : '/>';
      yield `<${node.name}${xmlAttributeMarkup(node, scope, ++depth)}${end}`;
    }
  }
}

export function outerMarkup(node: Child): Generator<string> {
  return node.ownerDocument?.isHtml ? htmlMarkup(node) : xmlMarkup(node);
}

export function* innerMarkup(element: Element): Generator<string> {
  for (let node = firstOfContent(element); node; node = node.nextSibling) yield* outerMarkup(node);
}
