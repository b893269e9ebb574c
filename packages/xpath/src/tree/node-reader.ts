// A `Host` sees elements only. A `NodeReader` adds the other nodes of the same library.

/** A node as its host has it, or an `AttributeNode`. */
export type TreeNode = object;

export type NodeKind =
  'element' | 'attribute' | 'text' | 'comment' | 'processing-instruction' | 'root';

export interface NodeReader<N = TreeNode> {
  /** `null` for what XPath has no node for, such as a doctype. The moves still stop there. */
  kind(node: N): NodeKind | null;
  parent(node: N): N | null;
  firstChild(node: N): N | null;
  next(node: N): N | null;
  previous(node: N): N | null;
  /** Of a text, comment or processing instruction. */
  data(node: N): string;
  /** An element's local name in its own letter case, or the target of a processing instruction. */
  name(node: N): string;
}
