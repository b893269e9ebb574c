import { Leaf, type Child, type Parent } from './nodes';

/** Inserts `node` before `next`, or at the end. */
export function insert(parent: Parent, node: Child, next: Child | null = null): void {
  const { children } = parent;
  const previous = next ? next.prev : (children.at(-1) ?? null);
  node.parent = parent;
  node.prev = previous;
  node.next = next;
  if (previous) previous.next = node;
  if (next) {
    next.prev = node;
    children.splice(children.lastIndexOf(next), 0, node);
  } else if (previous) {
    children.push(node);
  } else {
    // A first `push` would reserve room for 17 children, and most elements have one.
    parent.children = [node];
  }
}

/** Joins the text to a text that comes just before it. */
export function insertText(parent: Parent, text: string, next: Child | null = null): void {
  const previous = next ? next.prev : parent.children.at(-1);
  if (previous?.type === 'text') previous.data += text;
  else insert(parent, new Leaf('text', text), next);
}

export function detach(node: Child): void {
  const { parent, prev, next } = node;
  if (!parent) return;
  if (prev) prev.next = next;
  if (next) next.prev = prev;
  parent.children.splice(prev ? parent.children.lastIndexOf(node) : 0, 1);
  node.parent = node.prev = node.next = null;
}
