// One run of an expression, or several on a tree that does not change meanwhile.

import { createQuery, FRAGMENT_NODE, nearest, once } from '@joyquery/core';
import type { CallSettings, Query } from '@joyquery/core';
import { AttributeNode, isPublicAttribute } from '../tree/attribute-node';
import { attributesOf } from '../tree/names';
import type { NodeHost, NodeQuery } from '../tree/node-host';
import type { TreeNode } from '../tree/node-reader';
import { nodeHostOf } from '../tree/recognise';

/** Nodes are unique and in document order, and their array is never changed. */
export type Value = readonly TreeNode[] | string | number | boolean;

/** XPath's context. `position` counts from 1. */
export interface Focus {
  readonly node: TreeNode;
  readonly position: number;
  readonly size: number;
  readonly evaluation: Evaluation;
}

/** What an expression compiles to. */
export type Evaluator<T> = (focus: Focus) => T;
export type NodePredicate = (node: TreeNode, evaluation: Evaluation) => boolean;

export const focusOn = (node: TreeNode, evaluation: Evaluation): Focus => ({
  node,
  position: 1,
  size: 1,
  evaluation,
});

export interface Bindings {
  readonly variables: ReadonlyMap<string, Value>;
  readonly functions: ReadonlyMap<string, (...values: unknown[]) => unknown>;
}

/** The engine makes queries of its own, so this is how the tests in a plan find their evaluation. */
let running: Evaluation | null = null;

const isTop = (node: TreeNode, { host }: Query<TreeNode>): boolean => host.parent(node) === null;

export class Evaluation {
  /** Holds every memo, the engine's and those of the value layer. */
  readonly query: NodeQuery;
  /** For the leading steps of a path, which the engine runs as it does a selector. */
  settings: CallSettings = {};
  bindings: Bindings | null = null;
  private root: TreeNode | undefined = undefined;
  /** True until a list, a variable or a function brings nodes, which may be of other trees. */
  private isOneTree = true;

  constructor(readonly host: NodeHost) {
    this.query = createQuery(host, null, null, null, null) as NodeQuery;
    this.query.memo = new Map();
    this.settings.xml = !host.html;
  }

  /** The one that is running, or else a new one, for a caller that runs lowered paths itself. */
  static of<N>(query: Query<N>, element: N): Evaluation {
    if (running !== null) return running;
    const { wrap, html } = query.host;
    return once(query, Evaluation, () => new Evaluation(nodeHostOf(wrap(element), !html)));
  }

  static run<T>(evaluation: Evaluation, work: () => T): T {
    const outer = running;
    running = evaluation;
    try {
      return work();
    } finally {
      running = outer;
    }
  }

  /** `callsUser` says that a function of the user's runs, which might change the tree under an index. */
  prepare(context: TreeNode, { auto_index, emulate }: CallSettings, callsUser: boolean): void {
    if (this.host.kind(context) === 'root') this.root = context;
    this.settings = { xml: !this.host.html, auto_index: callsUser ? false : auto_index, emulate };
  }

  /** What `/` selects. As in browsers, a node in a document's shadow tree has that document. */
  rootOf(node: TreeNode): TreeNode {
    if (this.root !== undefined && this.isOneTree) return this.root;
    const { host } = this;
    const top = nearest(this.query, node, host.parent, isTop)!;
    const isInFragment =
      top !== node && host.kind(top) === 'root' && host.elements.nodeType(top) === FRAGMENT_NODE;
    const fragment = isInFragment ? (host.wrap(top) as ShadowRoot) : null;
    return (this.root = fragment?.host?.isConnected ? host.unwrap(fragment.ownerDocument) : top);
  }

  /** For a node of the caller's, which this evaluation's host can read. */
  unwrap(node: object): TreeNode {
    const { host, query } = this;
    if (!isPublicAttribute(node)) return host.unwrap(node);
    const owner = node.ownerElement ? host.unwrap(node.ownerElement) : null;
    const listed = owner === null ? [] : attributesOf(query, owner);
    const isIt = ({ attribute }: AttributeNode): boolean =>
      attribute.name === node.name && attribute.value === node.value;
    return listed.find(isIt) ?? new AttributeNode(node, owner, listed.length);
  }

  /** The caller's nodes as a node-set. */
  adopt(nodes: readonly object[]): TreeNode[] {
    const { host } = this;
    const adopted = nodes.map((node) => {
      if (nodeHostOf(node, !host.html) === host) return this.unwrap(node);
      throw new TypeError('All nodes must be of one library, and all HTML or all XML');
    });
    if (adopted.length > 0) this.isOneTree = false;
    return host.sort(adopted);
  }
}
