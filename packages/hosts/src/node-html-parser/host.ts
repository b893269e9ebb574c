// The trees of node-html-parser, which keep text and attributes as they were written.

import { DOCUMENT_NODE, ELEMENT_NODE, equalsLower, type Host } from '@joyquery/core';
import { hasLocalPart, inferNamespaces, isPlainAttribute } from '../common/infer-namespaces';
import { endingBits, lengthBits, passesNameFilter } from '../common/name-filter';
import { isQuirkyDoctypeText } from '../common/quirks';
import { unreadable } from '../common/unreadable';
import { stateFromTree } from '../state/state';
import {
  childrenOf,
  firstElementIn,
  holderOf,
  noteHolder,
  parentOf,
  siblingOf,
  topOf,
  type Node,
} from './tree';

const TEXT_NODE = 3;
/** The elements in which `&amp;` is five characters. */
const HOLDS_RAW_TEXT = /^(script|style|xmp|iframe|noembed|noframes|plaintext)$/i;
const CDATA = /^<!\[CDATA\[([^]*)]]>$/;

/** The parser takes a doctype or an XML declaration for text. */
function prologueOf(top: Node): string {
  let text = '';
  for (const node of top.rawTagName ? [] : top.childNodes) {
    if (node.nodeType === ELEMENT_NODE) break;
    if (node.nodeType === TEXT_NODE) text += node.rawText;
  }
  return text.trimStart();
}

const hosts: Host<Node>[] = [];

export function nodeHtmlParserHostOf(context: object, xml: boolean | undefined): Host<Node> | null {
  const node = context as Node;
  if (typeof node.rawAttrs !== 'string' || !Array.isArray(node.childNodes)) return null;
  if (!node.rawTagName && holderOf(node) !== null) {
    unreadable('the root of one parse is inside another, so search the element that holds it');
  }
  const html = !(xml ?? prologueOf(topOf(node)).startsWith('<?xml'));
  return (hosts[+html] ??= nodeHtmlParserHost(html));
}

function nodeHtmlParserHost(html: boolean): Host<Node> {
  const isNamed = html ? equalsLower : hasLocalPart;
  /** A template's contents are its children. */
  const isTemplate = (name: string): boolean => html && !!name && equalsLower(name, 'template');
  const attributesOf = (element: Node): Node['attrs'] =>
    html ? element.attrs : element.attributes;

  function attribute(element: Node, name: string): string | null {
    if (element.rawAttrs === '') return null;
    const value: unknown = attributesOf(element)[name];
    return typeof value === 'string' && isPlainAttribute(name, html) ? value : null;
  }

  function textOf(node: Node, parent: Node): string {
    if (node.nodeType !== TEXT_NODE) return '';
    const { rawText } = node;
    const section = html ? null : CDATA.exec(rawText);
    if (section !== null) return section[1];
    const isRaw = !rawText.includes('&') || (html && HOLDS_RAW_TEXT.test(parent.rawTagName));
    return isRaw ? rawText : node.text;
  }

  return {
    html,
    trustsBuiltIn: false,
    unwrap: (node) => node as Node,
    wrap: (node) => node,
    nodeType: (node) => (node.rawTagName ? ELEMENT_NODE : DOCUMENT_NODE),
    parentNode: parentOf,
    parent(node) {
      const parent = parentOf(node);
      return parent?.rawTagName ? parent : null;
    },
    firstChild: (node) => (isTemplate(node.rawTagName) ? null : firstElementIn(node)),
    next: (element) => siblingOf(element, 1),
    previous: (element) => siblingOf(element, -1),
    content(element) {
      if (isTemplate(element.rawTagName)) return [];
      return childrenOf(element).map((node) =>
        node.nodeType === ELEMENT_NODE ? node : textOf(node, element),
      );
    },
    hasName: (element, name) => isNamed(element.rawTagName, name),
    ...inferNamespaces(
      html,
      (element: Node) => element.rawTagName,
      (element) => Object.entries(element.attributes),
    ),
    attribute,
    reader: {
      writtenName: (element) => element.rawTagName,
      eachAttribute(element, visit) {
        if (element.rawAttrs === '') return;
        const values = attributesOf(element);
        for (const name in values) if (isPlainAttribute(name, html)) visit(name, values[name]);
      },
      valueOf: (value: string) => value,
    },
    state: stateFromTree,
    inQuirksMode(node) {
      const top = topOf(node);
      return html && !top.rawTagName && isQuirkyDoctypeText(prologueOf(top).slice('<'.length));
    },
    collect(query, root, { names, attribute: wanted }, test, limit) {
      const found: Node[] = [];
      if (isTemplate(root.rawTagName)) return found;
      const openHolders: Node[] = [];
      const openPlaces: number[] = [];
      const lengths = lengthBits(names, !html);
      const endings = endingBits(names);
      let visited = 0;
      for (let holder = root, place = 0; ;) {
        if (place >= holder.childNodes.length) {
          if (openPlaces.length === 0) break;
          holder = openHolders.pop()!;
          place = openPlaces.pop()!;
          continue;
        }
        const node = holder.childNodes[place++];
        if (node.nodeType !== ELEMENT_NODE) continue;
        noteHolder(node, holder);
        const name = node.rawTagName;
        if (name) {
          visited++;
          const isCandidate =
            (names === undefined || passesNameFilter(name, lengths, endings)) &&
            (wanted === undefined || attribute(node, wanted) !== null);
          if (isCandidate && test(node, query) && found.push(node) === limit) break;
          if (node.childNodes.length === 0 || (name.length === 8 && isTemplate(name))) continue;
        }
        openHolders.push(holder);
        openPlaces.push(place);
        holder = node;
        place = 0;
      }
      query.visited += visited;
      return found;
    },
  };
}
