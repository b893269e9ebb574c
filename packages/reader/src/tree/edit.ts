// For the parsers. Users get a tree that no longer changes.

import { Leaf } from './leaf';
import { TEXT_NODE, type Child, type Parent } from './node';

export function append(parent: Parent, node: Child): void {
  const { lastChild } = parent;
  node.parentNode = parent;
  node.previousSibling = lastChild;
  if (lastChild === null) parent.firstChild = node;
  else lastChild.nextSibling = node;
  parent.lastChild = node;
}

export function insertBefore(parent: Parent, node: Child, next: Child): void {
  const { previousSibling } = next;
  node.parentNode = parent;
  node.previousSibling = previousSibling;
  node.nextSibling = next;
  if (previousSibling === null) parent.firstChild = node;
  else previousSibling.nextSibling = node;
  next.previousSibling = node;
}

/** Inserts before `next`, or at the end. It joins a text that comes just before. */
export function insertText(parent: Parent, text: string, next?: Child): void {
  const previous = next ? next.previousSibling : parent.lastChild;
  if (previous?.nodeType === TEXT_NODE) previous.extend(text);
  else if (next) insertBefore(parent, new Leaf(TEXT_NODE, text), next);
  else append(parent, new Leaf(TEXT_NODE, text));
}

export function detach(node: Child): void {
  const { parentNode, previousSibling, nextSibling } = node;
  if (parentNode === null) return;
  if (previousSibling === null) parentNode.firstChild = nextSibling;
  else previousSibling.nextSibling = nextSibling;
  if (nextSibling === null) parentNode.lastChild = previousSibling;
  else nextSibling.previousSibling = previousSibling;
  node.parentNode = node.previousSibling = node.nextSibling = null;
}
