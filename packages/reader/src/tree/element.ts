import { HTML_NAMESPACE, lowerCase, prefixOf } from '@joyquery/core';
import type { Attribute } from './attribute';
import type { Leaf } from './leaf';
import { innerMarkup, outerMarkup } from './markup';
import { ELEMENT_NODE, isText, nextBelow } from './node';
import { ParentNode } from './parent-node';
import type { Root } from './root';

const NO_ATTRIBUTES: readonly Attribute[] = [];

export class Element extends ParentNode {
  readonly nodeType = ELEMENT_NODE;
  attributes = NO_ATTRIBUTES;
  /** What a `<template>` holds, out of reach of selectors. */
  declare content?: Root;
  /** On a root: the prefixes that the XML below it failed to declare. Its markup declares them. */
  declare assumedNamespaces?: Map<string, string>;

  constructor(
    readonly ownerDocument: Root,
    /** With its prefix. */
    readonly name: string,
    readonly localName: string,
    public namespaceURI: string | null,
  ) {
    super();
    this.parentNode = null;
    this.previousSibling = null;
    this.nextSibling = null;
    this.firstChild = null;
    this.lastChild = null;
  }

  /** Whether the HTML rules for letter case and for markup apply. */
  get isHtml(): boolean {
    return this.ownerDocument.isHtml && this.namespaceURI === HTML_NAMESPACE;
  }

  get prefix(): string | null {
    return this.name === this.localName ? null : prefixOf(this.name);
  }

  get tagName(): string {
    return this.isHtml ? this.name.toUpperCase() : this.name;
  }

  get nodeName(): string {
    return this.tagName;
  }

  get id(): string {
    return this.getAttribute('id') ?? '';
  }

  get className(): string {
    return this.getAttribute('class') ?? '';
  }

  /** The attributes by name, as domhandler has them. Users' functions for the commands read it. */
  get attribs(): Record<string, string> {
    const attribs = Object.create(null) as Record<string, string>;
    for (const { name, value } of this.attributes) attribs[name] = value;
    return attribs;
  }

  get textContent(): string {
    let text = '';
    for (let node = this.firstChild; node !== null; node = nextBelow(this, node)) {
      if (isText(node)) text += (node as Leaf).data;
    }
    return text;
  }

  get innerHTML(): string {
    return [...innerMarkup(this)].join('');
  }

  get outerHTML(): string {
    return [...outerMarkup(this)].join('');
  }

  getAttributeNode(name: string): Attribute | null {
    const wanted = this.isHtml ? lowerCase(name) : name;
    return this.attributes.find((attribute) => attribute.name === wanted) ?? null;
  }

  getAttribute(name: string): string | null {
    return this.getAttributeNode(name)?.value ?? null;
  }

  getAttributeNS(namespace: string | null, localName: string): string | null {
    const isWanted = (attribute: Attribute): boolean =>
      attribute.namespaceURI === (namespace || null) && attribute.localName === localName;
    return this.attributes.find(isWanted)?.value ?? null;
  }

  getAttributeNames(): string[] {
    return this.attributes.map(({ name }) => name);
  }

  hasAttribute(name: string): boolean {
    return this.getAttributeNode(name) !== null;
  }

  hasAttributeNS(namespace: string | null, localName: string): boolean {
    return this.getAttributeNS(namespace, localName) !== null;
  }

  hasAttributes(): boolean {
    return this.attributes.length > 0;
  }

  /** For `console.log`, which would print the links to the whole tree. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const [startTag] = outerMarkup(this);
    return this.hasChildNodes() ? `${startTag}…</${this.name}>` : startTag;
  }
}
