// Outer markup as a browser's `outerHTML` gives it, in pieces, so that none need be held whole.

import { prefixOf } from '@joyquery/core';
import { NamespaceScope } from './namespace-scope';
import type { Attributes, Child, Element, Leaf } from './nodes';
import { walk } from './walk';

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

const childrenOf = (element: Element): Child[] => (element.content ?? element).children;

function attributeMarkup(attributes: Attributes, escape: (value: string) => string): string {
  let markup = '';
  for (const name in attributes) markup += ` ${name}="${escape(attributes[name])}"`;
  return markup;
}

function leafMarkup({ type, data }: Leaf, escape: (text: string) => string): string {
  if (type === 'text') return escape(data);
  return type === 'comment' ? `<!--${data}-->` : `<${data}>`;
}

function* htmlMarkup(top: Element): Generator<string> {
  for (const { node, isEnd } of walk(top, childrenOf)) {
    if (node.type !== 'tag') {
      const { parent } = node;
      const isRaw = parent?.type === 'tag' && parent.isHtml && RAW_TEXT.has(parent.name);
      yield isRaw ? node.data : leafMarkup(node, escapeHtmlText);
    } else if (!isEnd) {
      yield `<${node.name}${attributeMarkup(node.attribs, escapeHtmlValue)}>`;
    } else if (!(node.isHtml && VOID.has(node.name))) {
      yield `</${node.name}>`;
    }
  }
}

/** Repeats the declarations that the element needs from outside the markup being written. */
function missingDeclarations(element: Element, scope: NamespaceScope): string {
  const uses = Object.entries(element['x-attribsNamespace'] ?? {});
  if (element.namespace) uses.unshift([element.name, element.namespace]);
  let markup = '';
  for (const [name, uri] of uses) {
    const prefix = prefixOf(name);
    if (scope.resolve(prefix) === uri) continue;
    scope.declare(prefix, uri);
    markup += ` xmlns${prefix && ':'}${prefix}="${escapeXmlValue(uri)}"`;
  }
  return markup;
}

function* xmlMarkup(top: Element): Generator<string> {
  const scope = new NamespaceScope();
  for (const { node, isEnd } of walk(top, childrenOf)) {
    if (node.type !== 'tag') {
      yield leafMarkup(node, escapeXmlText);
    } else if (isEnd) {
      scope.leave();
      if (childrenOf(node).length > 0) yield `</${node.name}>`;
    } else {
      scope.enter(node.attribs);
      const declarations = missingDeclarations(node, scope);
      const end = childrenOf(node).length > 0 ? '>' : '/>';
      yield `<${node.name}${declarations}${attributeMarkup(node.attribs, escapeXmlValue)}${end}`;
    }
  }
}

export function outerMarkup(element: Element): Generator<string> {
  return element.inHtml ? htmlMarkup(element) : xmlMarkup(element);
}
