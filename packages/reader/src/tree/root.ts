import { HTML_NAMESPACE } from '@joyquery/core';
import type { Element } from './element';
import { DOCUMENT_NODE, FRAGMENT_NODE } from './node';
import { ParentNode } from './parent-node';

/** A document or, with an `ownerDocument`, the contents of a template. */
export class Root extends ParentNode {
  readonly nodeType: typeof DOCUMENT_NODE | typeof FRAGMENT_NODE;
  mode = 'no-quirks';
  /** The address that `extract` resolves links against. */
  'x-url': string | undefined = undefined;
  /** In XML, the names of elements as they are written. Of very many, only the first. */
  readonly names = new Set<string>();
  /** The URI of each prefix that the file declares. The first declaration counts. */
  readonly namespaces = Object.create(null) as Record<string, string>;

  constructor(
    readonly isHtml: boolean,
    readonly ownerDocument: Root | null = null,
  ) {
    super();
    this.nodeType = ownerDocument ? FRAGMENT_NODE : DOCUMENT_NODE;
    this.parentNode = this.previousSibling = this.nextSibling = null;
    this.firstChild = this.lastChild = null;
  }

  get nodeName(): string {
    return this.ownerDocument ? '#document-fragment' : '#document';
  }

  get textContent(): null {
    return null;
  }

  get contentType(): string {
    return this.isHtml ? 'text/html' : 'application/xml';
  }

  get compatMode(): string {
    return this.mode === 'quirks' ? 'BackCompat' : 'CSS1Compat';
  }

  get URL(): string {
    return this['x-url'] ?? 'about:blank';
  }

  get documentElement(): Element | null {
    return this.firstElementChild;
  }

  get head(): Element | null {
    return this.partOfPage('head');
  }

  get body(): Element | null {
    return this.partOfPage('body') ?? this.partOfPage('frameset');
  }

  getElementById(id: string): Element | null {
    for (const element of this.descendants()) if (id !== '' && element.id === id) return element;
    return null;
  }

  /** The browser build knows a W3C DOM by this method. */
  createElement(): never {
    throw new TypeError('This document is read-only');
  }

  private partOfPage(name: string): Element | null {
    const isPart = ({ localName, namespaceURI }: Element): boolean =>
      localName === name && namespaceURI === HTML_NAMESPACE;
    return this.documentElement?.children.find(isPart) ?? null;
  }
}
