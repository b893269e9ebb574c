// The trees of htmlparser2 and cheerio: plain objects, with no document kind and no change signal.

import {
  DOCUMENT_NODE,
  ELEMENT_NODE,
  equalsLower,
  HTML_NAMESPACE,
  lowerCase,
  type Host,
  type IndexReader,
} from '@joyquery/core';
import { hasLocalPart, inferNamespaces, isPlainAttribute } from '../common/infer-namespaces';
import { isQuirkyDoctypeText } from '../common/quirks';
import { endingBits, lengthBits, passesNameFilter } from '../common/name-filter';
import { unreadable } from '../common/unreadable';
import { stateFromTree } from '../state/state';
import { checkLinks, isElement, type Node } from './structure';

/** The first directive of this name before the root element. */
function directiveOf(node: Node, name: string): Node | undefined {
  for (const child of node.children) {
    if (isElement(child)) break;
    if (child.type === 'directive' && equalsLower(child.name, name)) return child;
  }
  return undefined;
}

function topOf(node: Node): Node {
  while (node.parent) node = node.parent;
  return node;
}

const hosts: Host<Node>[] = [];

export function domhandlerHostOf(context: object, xml: boolean | undefined): Host<Node> | null {
  const node = context as Node;
  if (!Array.isArray(node.children) || !(isElement(node) || node.type === 'root')) return null;
  // Such as the syntax trees of unified, which have a root with children too.
  if (node.parent === undefined) unreadable('it is not a DOM, and has no links to parents');
  const html = !(xml ?? directiveOf(topOf(node), '?xml'));
  return (hosts[+html] ??= domhandlerHost(html));
}

function domhandlerHost(html: boolean): Host<Node> {
  const isNamed = html ? equalsLower : hasLocalPart;
  /** htmlparser2 makes a template's contents its children. parse5 tells an SVG `template` apart. */
  const isTemplate = (node: Node): boolean =>
    html &&
    isElement(node) &&
    node.name === 'template' &&
    (node.namespace ?? HTML_NAMESPACE) === HTML_NAMESPACE;

  function writtenAttributes(element: Node): [string, string][] {
    return Object.entries(element.attribs).map(([name, value]) => {
      const prefix = element['x-attribsPrefix']?.[name];
      return [prefix ? `${prefix}:${name}` : name, value];
    });
  }

  /** parse5 lower-cases the names on HTML elements, and says which have a namespace. */
  function isFindable(element: Node, written: string): boolean {
    const { namespace } = element;
    if (namespace === undefined) return isPlainAttribute(written, html);
    if (namespace === HTML_NAMESPACE) return !html || lowerCase(written) === written;
    return !element['x-attribsNamespace']?.[written] && isPlainAttribute(written, html);
  }

  function attribute(element: Node, name: string): string | null {
    const { attribs } = element;
    const { namespace } = element;
    if (namespace === HTML_NAMESPACE || (html && namespace === undefined)) {
      const value: unknown = attribs[name];
      if (typeof value === 'string') return value;
      if (namespace !== undefined) return null;
    }
    for (const written in attribs) {
      const isWanted = html ? equalsLower(written, name) : written === name;
      if (isWanted && isFindable(element, written)) return attribs[written] ?? null;
    }
    return null;
  }

  const reader: IndexReader<Node, string | undefined> = {
    writtenName: (element) => element.name,
    eachAttribute(element, visit) {
      const { attribs } = element;
      for (const name in attribs) if (isFindable(element, name)) visit(name, attribs[name]);
    },
    valueOf: (text) => text ?? null,
  };
  const inferred = inferNamespaces(html, (element: Node) => element.name, writtenAttributes);
  return {
    html,
    trustsBuiltIn: false,
    unwrap: (node) => node as Node,
    wrap: (node) => node,
    nodeType: (node) => (isElement(node) ? ELEMENT_NODE : DOCUMENT_NODE),
    parentNode: (node) => node.parent,
    parent: ({ parent }) => (parent !== null && isElement(parent) ? parent : null),
    firstChild(node) {
      const { children } = node;
      for (let place = 0; place < children.length; place++) {
        if (!isElement(children[place])) continue;
        if (isTemplate(node)) break;
        checkLinks(node);
        return children[place];
      }
      return null;
    },
    next({ next: node }) {
      while (node !== null && !isElement(node)) node = node.next;
      return node;
    },
    previous({ prev: node }) {
      while (node !== null && !isElement(node)) node = node.prev;
      return node;
    },
    content(element) {
      if (isTemplate(element)) return [];
      return element.children.map((child) => {
        if (isElement(child)) return child;
        if (child.type === 'cdata') return child.children.map((text) => text.data).join('');
        return child.type === 'text' ? child.data : '';
      });
    },
    hasName: (element, name) => isNamed(element.name, name),
    ...inferred,
    namespace: (element, query) => element.namespace ?? inferred.namespace(element, query),
    attribute,
    reader,
    state: stateFromTree,
    inQuirksMode(node) {
      const top = topOf(node);
      if (!html || isElement(top)) return false;
      if (top['x-mode']) return top['x-mode'] === 'quirks';
      return isQuirkyDoctypeText(directiveOf(top, '!doctype')?.data ?? '');
    },
    collect(query, root, { names, attribute: wanted }, test, limit) {
      const found: Node[] = [];
      /** Where to go on after each open element that has a next sibling. */
      const pending: Node[] = [];
      const lengths = lengthBits(names, !html);
      const endings = endingBits(names);
      let visited = 0;
      let node: Node | undefined = isTemplate(root) ? undefined : root.children[0];
      checkLinks(root);
      while (node !== undefined) {
        if (!isElement(node)) {
          node = node.next ?? pending.pop();
          continue;
        }
        visited++;
        const { name, children, next }: Node = node;
        const isCandidate =
          (names === undefined || passesNameFilter(name, lengths, endings)) &&
          (wanted === undefined || attribute(node, wanted) !== null);
        if (isCandidate && test(node, query) && found.push(node) === limit) break;
        const isLeaf = children.length === 0 || (children.length === 1 && !isElement(children[0]));
        if (isLeaf || (name.length === 8 && isTemplate(node))) {
          node = next ?? pending.pop();
        } else {
          checkLinks(node);
          if (next !== null) pending.push(next);
          node = children[0];
        }
      }
      query.visited += visited;
      return found;
    },
  };
}
