// A host on which every node counts as an element: texts, comments, attributes and the root too. So
// the plan that finds elements finds these as well, with the same generated code and the same memos.

import { createQuery, ELEMENT_NODE, once, type Host, type Query } from '@joyquery/core';
import { AttributeNode, publicAttribute } from './attribute-node';
import { sorterFor } from './document-order';
import { movesOf } from './moves';
import type { NodeKind, NodeReader, TreeNode } from './node-reader';

export interface NodeHost extends Host<TreeNode> {
  /** The library's own host, which has the same objects for elements. */
  readonly elements: Host<TreeNode>;
  readonly reading: NodeReader;
  kind(node: TreeNode): NodeKind | null;
  /** The text of a node that has no children. */
  data(node: TreeNode): string;
  sort(nodes: TreeNode[]): TreeNode[];
}

export interface NodeQuery extends Query<TreeNode> {
  readonly host: NodeHost;
  starts?: TreeNode[];
}

export function nodeHost(elements: Host<TreeNode>, reading: NodeReader): NodeHost {
  const moves = movesOf(elements, reading);
  const { kind, firstChild, next } = moves;
  const isElement = (node: TreeNode): boolean => kind(node) === 'element';
  const data = (node: TreeNode): string =>
    node instanceof AttributeNode ? node.attribute.value : reading.data(node);
  const createElementQuery = ({ root }: Query<TreeNode>): Query<TreeNode> =>
    createQuery(elements, root, null, null, null);
  const onElements = (query: Query<TreeNode>) => once(query, elements, createElementQuery);

  const unsorted: Host<TreeNode> = {
    ...moves,
    html: elements.html,
    trustsBuiltIn: false,
    unwrap: elements.unwrap,
    wrap: (node) =>
      node instanceof AttributeNode ? publicAttribute(elements, node) : elements.wrap(node),
    nodeType: () => ELEMENT_NODE,
    parentNode: moves.parent,
    content(node) {
      if (isElement(node)) return elements.content(node);
      if (kind(node) !== 'root') return [data(node)];
      const content: (TreeNode | string)[] = [];
      for (let child = firstChild(node); child !== null; child = next(child)) {
        content.push(isElement(child) ? child : kind(child) === 'text' ? data(child) : '');
      }
      return content;
    },
    localName: (node) => (isElement(node) ? elements.localName(node) : ''),
    qualifiedName: (node) => (isElement(node) ? elements.qualifiedName(node) : ''),
    hasName: (node, name) => isElement(node) && elements.hasName(node, name),
    namespace: (node, query) =>
      isElement(node) ? elements.namespace(node, onElements(query)) : null,
    attribute: (node, name) => (isElement(node) ? elements.attribute(node, name) : null),
    attributes: (node, query) =>
      isElement(node) ? elements.attributes(node, onElements(query)) : [],
    // XPath has no pseudo-classes, and no quirks.
    state: () => false,
    inQuirksMode: () => false,
    collect(query, root, hint, test, limit) {
      let node = firstChild(root);
      if (node !== null && (hint.names !== undefined || hint.attribute !== undefined)) {
        const passes = (element: TreeNode): unknown => test(element, query);
        return elements.collect(onElements(query), root, hint, passes, limit);
      }
      const found: TreeNode[] = [];
      const open: TreeNode[] = [];
      while (node !== null) {
        query.visited++;
        if (test(node, query) && found.push(node) === limit) break;
        open.push(node);
        node = firstChild(node);
        while (node === null && open.length > 0) node = next(open.pop()!);
      }
      return found;
    },
  };
  return { ...unsorted, elements, reading, kind, data, sort: sorterFor(unsorted) };
}
