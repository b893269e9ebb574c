import { lowerCase } from '@joyquery/core';
import type { Element } from './element';
import { elementFrom, isElement, nextBelow, Node, type Child } from './node';

/** The lists are made when first asked for, and kept, since loops ask at each turn. */
const childNodeLists = /* @__PURE__ */ new WeakMap<ParentNode, readonly Child[]>();
const childElementLists = /* @__PURE__ */ new WeakMap<ParentNode, readonly Element[]>();

function kept<T>(
  lists: WeakMap<ParentNode, readonly T[]>,
  parent: ParentNode,
  make: () => T[],
): readonly T[] {
  if (!lists.has(parent)) lists.set(parent, Object.freeze(make()));
  return lists.get(parent)!;
}

export abstract class ParentNode extends Node {
  declare firstChild: Child | null;
  declare lastChild: Child | null;

  get nodeValue(): null {
    return null;
  }

  get childNodes(): readonly Child[] {
    return kept(childNodeLists, this, () => {
      const nodes = [];
      for (let node = this.firstChild; node !== null; node = node.nextSibling) nodes.push(node);
      return nodes;
    });
  }

  get children(): readonly Element[] {
    return kept(childElementLists, this, () => this.childNodes.filter(isElement));
  }

  get childElementCount(): number {
    return this.children.length;
  }

  get firstElementChild(): Element | null {
    return elementFrom(this.firstChild, 'nextSibling');
  }

  get lastElementChild(): Element | null {
    return elementFrom(this.lastChild, 'previousSibling');
  }

  hasChildNodes(): boolean {
    return this.firstChild !== null;
  }

  getElementsByTagName(name: string): Element[] {
    const inLowerCase = lowerCase(name);
    return [...this.descendants()].filter(
      (element) => name === '*' || element.name === (element.isHtml ? inLowerCase : name),
    );
  }

  /** The elements below, in document order. */
  *descendants(): Generator<Element> {
    for (let node = this.firstChild; node !== null; node = nextBelow(this, node)) {
      if (isElement(node)) yield node;
    }
  }
}
