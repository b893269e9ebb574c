// The tree has the reading half of the DOM. `hosts/src/reader` walks its fields directly.

import type { Element } from './element';
import type { Leaf } from './leaf';
import type { Root } from './root';

export const ELEMENT_NODE = 1;
export const ATTRIBUTE_NODE = 2;
export const TEXT_NODE = 3;
export const CDATA_NODE = 4;
export const INSTRUCTION_NODE = 7;
export const COMMENT_NODE = 8;
export const DOCUMENT_NODE = 9;
export const FRAGMENT_NODE = 11;

export type Parent = Element | Root;
export type Child = Element | Leaf;

export const isElement = (node: Parent | Child | null): node is Element =>
  node?.nodeType === ELEMENT_NODE;

export const isText = (node: Child): boolean =>
  node.nodeType === TEXT_NODE || node.nodeType === CDATA_NODE;

export function elementFrom(
  node: Child | null,
  direction: 'previousSibling' | 'nextSibling',
): Element | null {
  while (node !== null && node.nodeType !== ELEMENT_NODE) node = node[direction];
  return node;
}

/** The node after `node` in document order, among those below `top`. */
export function nextBelow(top: object, node: Child): Child | null {
  if (node.firstChild !== null) return node.firstChild;
  while (node.nextSibling === null) {
    if (node.parentNode === top) return null;
    node = node.parentNode as Element;
  }
  return node.nextSibling;
}

/** Fields are set by each class itself: a shared constructor would see every shape, and be slow. */
export abstract class Node {
  declare parentNode: Parent | null;
  declare previousSibling: Child | null;
  declare nextSibling: Child | null;

  /** How the engine recognises the tree. */
  get isReaderNode(): true {
    return true;
  }

  get parentElement(): Element | null {
    return isElement(this.parentNode) ? this.parentNode : null;
  }

  get previousElementSibling(): Element | null {
    return elementFrom(this.previousSibling, 'previousSibling');
  }

  get nextElementSibling(): Element | null {
    return elementFrom(this.nextSibling, 'nextSibling');
  }

  contains(other: Node | null): boolean {
    while (other && other !== this) other = other.parentNode;
    return other === this;
  }
}
