// The tree has the shape of domhandler's, which the engine walks on a tuned path. On top of that it
// has the reading half of the DOM that custom pseudo-classes expect of `this.node`.

import { HTML_NAMESPACE, localPart, lowerCase } from '@joyquery/core';

export type Parent = Element | Root;
export type Child = Element | Leaf;
export type Attributes = Record<string, string>;

/**
 * Shared by the elements that have none. It has no prototype, so `__proto__` is a name like any
 * other in the objects made from it, and those stay compact.
 */
export const NO_ATTRIBUTES: Attributes = Object.create(null);
export const createAttributes = (): Attributes => Object.create(NO_ATTRIBUTES);

/** Text, a comment, or a doctype or processing instruction (both `directive`). */
export class Leaf {
  parent: Parent | null = null;
  prev: Child | null = null;
  next: Child | null = null;

  constructor(
    readonly type: 'text' | 'comment' | 'directive',
    public data: string,
  ) {}
}

/** A document, or the contents of a template. */
export class Root {
  readonly type = 'root';
  readonly parent = null;
  children: Child[] = [];
  'x-mode' = 'no-quirks';

  get documentElement(): Element | null {
    return elementFrom(this.children[0], 'next');
  }
}

function elementFrom(node: Child | null | undefined, direction: 'prev' | 'next'): Element | null {
  while (node && node.type !== 'tag') node = node[direction];
  return node ?? null;
}

export class Element {
  readonly type = 'tag';
  parent: Parent | null = null;
  prev: Child | null = null;
  next: Child | null = null;
  children: Child[] = [];
  /** What a `<template>` holds, out of reach of selectors. */
  declare content?: Root;
  /** The namespaces of the attributes that have one, by qualified name. */
  declare 'x-attribsNamespace'?: Attributes;

  constructor(
    /** With its prefix. So are the keys of `attribs`. */
    readonly name: string,
    readonly namespace: string | undefined,
    public attribs: Attributes,
    readonly inHtml: boolean,
  ) {}

  /** Whether the HTML rules for letter case and for markup apply. */
  get isHtml(): boolean {
    return this.inHtml && this.namespace === HTML_NAMESPACE;
  }

  get localName(): string {
    return this.inHtml ? this.name : localPart(this.name);
  }

  get tagName(): string {
    return this.isHtml ? this.name.toUpperCase() : this.name;
  }

  get nodeName(): string {
    return this.tagName;
  }

  get namespaceURI(): string | null {
    return this.namespace ?? null;
  }

  get id(): string {
    return this.attribs.id ?? '';
  }

  get className(): string {
    return this.attribs.class ?? '';
  }

  get textContent(): string {
    let text = '';
    const resumeAt: (Child | null)[] = [this.children[0] ?? null];
    while (resumeAt.length > 0) {
      const node = resumeAt.pop();
      if (node) resumeAt.push(node.next);
      if (node?.type === 'text') text += node.data;
      else if (node?.type === 'tag') resumeAt.push(node.children[0] ?? null);
    }
    return text;
  }

  get parentNode(): Parent | null {
    return this.parent;
  }

  get parentElement(): Element | null {
    return this.parent?.type === 'tag' ? this.parent : null;
  }

  get firstElementChild(): Element | null {
    return elementFrom(this.children[0], 'next');
  }

  get lastElementChild(): Element | null {
    return elementFrom(this.children.at(-1), 'prev');
  }

  get previousElementSibling(): Element | null {
    return elementFrom(this.prev, 'prev');
  }

  get nextElementSibling(): Element | null {
    return elementFrom(this.next, 'next');
  }

  getAttribute(name: string): string | null {
    return this.attribs[this.isHtml ? lowerCase(name) : name] ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== null;
  }

  getAttributeNames(): string[] {
    return Object.keys(this.attribs);
  }
}
