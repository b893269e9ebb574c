// node-html-parser's arrays of children are its tree: they are what it searches and writes out.
// `parentNode` is only a hint, as `removeChild` and `exchangeChild` of version 6 leave it unchanged.

import { ELEMENT_NODE } from '@joyquery/core';
import { placeOf } from '../common/place-of';
import { unreadable } from '../common/unreadable';

export interface Node {
  readonly nodeType: number;
  readonly parentNode: Node | null | undefined;
  readonly childNodes: readonly Node[];
  /** The root that `parse` returns is an element without one. */
  readonly rawTagName: string;
  /** The text of the attributes, which the next two parse on first use. */
  readonly rawAttrs: string;
  readonly attributes: Readonly<Record<string, string>>;
  /** As `attributes`, but cached, and with names in lower case. */
  readonly attrs: Readonly<Record<string, string>>;
  readonly rawText: string;
  readonly text: string;
}

/** The holders of the nodes that have been met in another array than that of their `parentNode`. */
let holders: WeakMap<Node, Node> | undefined;

const holds = (parent: Node | null | undefined, node: Node): parent is Node =>
  parent != null && placeOf(node, parent.childNodes) >= 0;

/** The node in whose array `node` is. */
export function holderOf(node: Node): Node | null {
  const noted = holders?.get(node);
  if (holds(noted, node)) return noted;
  return holds(node.parentNode, node) ? node.parentNode : null;
}

export function topOf(node: Node): Node {
  for (let above; (above = holderOf(node)) !== null;) node = above;
  return node;
}

/** `replaceWith` and `set_content` do not take a node out of its old place. */
function refuseRepeated(node: Node): never {
  return unreadable(`a <${node.rawTagName}> is in two places of it`);
}

/** Every move to an element passes here, so that the way back is known. */
export function noteHolder(node: Node, holder: Node): void {
  const { parentNode } = node;
  if (parentNode === holder) holders?.delete(node);
  else if (holds(parentNode, node) && topOf(parentNode) === topOf(holder)) refuseRepeated(node);
  else (holders ??= new WeakMap()).set(node, holder);
}

// After `element.appendChild(parse(markup))` a root is inside the tree. It is written out as its
// children, so the moves pass through it.

export function parentOf(node: Node): Node | null {
  let parent = holderOf(node);
  for (let above; parent !== null && !parent.rawTagName && (above = holderOf(parent));) {
    parent = above;
  }
  return parent;
}

/** The first element from `place` on in the array of `holder`, going by `step`. */
function elementFrom(holder: Node, place: number, step: 1 | -1): Node | null {
  for (;;) {
    const { childNodes } = holder;
    if (place >= 0 && place < childNodes.length) {
      const node = childNodes[place];
      place += step;
      if (node.nodeType !== ELEMENT_NODE) continue;
      // Moves would go round in a circle.
      if (placeOf(node, childNodes) !== place - step) refuseRepeated(node);
      noteHolder(node, holder);
      if (node.rawTagName) return node;
      holder = node;
      place = step === 1 ? 0 : node.childNodes.length - 1;
    } else {
      const above = holder.rawTagName ? null : holderOf(holder);
      if (above === null) return null;
      place = placeOf(holder, above.childNodes) + step;
      holder = above;
    }
  }
}

export const firstElementIn = (parent: Node): Node | null => elementFrom(parent, 0, 1);

export function siblingOf(element: Node, step: 1 | -1): Node | null {
  const holder = holderOf(element);
  return holder && elementFrom(holder, placeOf(element, holder.childNodes) + step, step);
}

/** The child nodes, with those of any root among them in its place. */
export function childrenOf(parent: Node): Node[] {
  const children: Node[] = [];
  const open = [{ holder: parent, place: 0 }];
  while (open.length > 0) {
    const level = open[open.length - 1];
    const node: Node | undefined = level.holder.childNodes[level.place++];
    if (node === undefined) open.pop();
    else if (node.nodeType !== ELEMENT_NODE) children.push(node);
    else {
      noteHolder(node, level.holder);
      if (node.rawTagName) children.push(node);
      else open.push({ holder: node, place: 0 });
    }
  }
  return children;
}
