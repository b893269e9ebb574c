// The public types. They are structural, so they need neither the DOM's lib nor Node's types.

import type { Options } from '@joyquery/core';
import type { ExtractOptions } from '@joyquery/extract';

type Bytes = ArrayBufferView | ArrayBufferLike;

/** Markup, bytes, a `Blob`, a `Response`, a web or Node stream, chunks, or a `file:` URL. */
export type Source =
  | string
  | Bytes
  | AsyncIterable<string | Bytes>
  | Iterable<string | Bytes>
  | { getReader(): unknown }
  | { readonly size: number; stream(): unknown }
  | { readonly bodyUsed: boolean; readonly status: number }
  | { readonly href: string; readonly searchParams: unknown };

/** A flaw that was repaired or passed over. The message has the place too, where it is known. */
export interface ReadWarning {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

export interface LoadOptions {
  /** Read as XML, or as HTML, whatever the source says. */
  xml?: boolean;
  /** A label such as `'windows-1251'`. It overrules all but a byte-order mark. */
  encoding?: string;
  /** The document's address, against which links are made absolute. A `Response` has its own. */
  base?: string | { readonly href: string };
  /** Refuse flawed XML, instead of repairing it. */
  strict?: boolean;
  onWarning?: (warning: ReadWarning) => void;
  /** An `AbortSignal`. It ends the reading with its reason, and closes the source. */
  signal?: { readonly aborted: boolean; throwIfAborted(): void };
}

export interface SelectFromOptions extends Options<ReadElement>, LoadOptions {}
export interface ExtractFromOptions extends ExtractOptions<ReadElement>, LoadOptions {}

interface Linked {
  readonly nodeName: string;
  readonly parentNode: ReadElement | ReadDocument | ReadFragment | null;
  readonly parentElement: ReadElement | null;
  readonly previousSibling: ReadNode | null;
  readonly nextSibling: ReadNode | null;
  readonly previousElementSibling: ReadElement | null;
  readonly nextElementSibling: ReadElement | null;
  readonly firstChild: ReadNode | null;
  readonly lastChild: ReadNode | null;
  readonly childNodes: readonly ReadNode[];
  hasChildNodes(): boolean;
  contains(other: ReadNode | ReadDocument | null): boolean;
}

interface Container extends Linked {
  readonly nodeValue: null;
  readonly children: readonly ReadElement[];
  readonly childElementCount: number;
  readonly firstElementChild: ReadElement | null;
  readonly lastElementChild: ReadElement | null;
  getElementsByTagName(name: string): ReadElement[];
}

export type ReadNode = ReadElement | ReadText;

/** A text (3), a CDATA section (4), a processing instruction (7) or a comment (8). */
export interface ReadText extends Linked {
  readonly nodeType: 3 | 4 | 7 | 8;
  readonly data: string;
  readonly nodeValue: string;
  readonly textContent: string;
  /** The name of a processing instruction. */
  readonly target?: string;
  readonly ownerDocument: ReadDocument | null;
}

export interface ReadAttribute {
  readonly nodeType: 2;
  readonly name: string;
  readonly localName: string;
  readonly prefix: string | null;
  readonly namespaceURI: string | null;
  readonly value: string;
  readonly textContent: string;
  readonly ownerElement: ReadElement;
}

export interface ReadElement extends Container {
  readonly nodeType: 1;
  readonly tagName: string;
  readonly localName: string;
  readonly prefix: string | null;
  readonly namespaceURI: string | null;
  readonly id: string;
  readonly className: string;
  readonly attributes: readonly ReadAttribute[];
  readonly textContent: string;
  readonly innerHTML: string;
  readonly outerHTML: string;
  /** What a `<template>` holds. */
  readonly content?: ReadFragment;
  readonly ownerDocument: ReadDocument;
  getAttribute(name: string): string | null;
  getAttributeNS(namespace: string | null, localName: string): string | null;
  getAttributeNode(name: string): ReadAttribute | null;
  getAttributeNames(): string[];
  hasAttribute(name: string): boolean;
  hasAttributeNS(namespace: string | null, localName: string): boolean;
  hasAttributes(): boolean;
}

export interface ReadFragment extends Container {
  readonly nodeType: 11;
}

export interface ReadDocument extends Container {
  readonly nodeType: 9;
  readonly documentElement: ReadElement;
  readonly head: ReadElement | null;
  readonly body: ReadElement | null;
  readonly contentType: 'text/html' | 'application/xml';
  readonly compatMode: 'CSS1Compat' | 'BackCompat';
  readonly URL: string;
  /** The URI of each prefix that the file declares, to pass as `namespaces`. */
  readonly namespaces: Readonly<Record<string, string>>;
  getElementById(id: string): ReadElement | null;
}

/** A selector finds elements. XPath may find other nodes, or give one value. */
export type Selected<Text> = Text extends `${'/' | './' | '../' | '(' | 'xpath='}${string}`
  ? ReadNode | ReadAttribute | ReadDocument | string | number | boolean
  : ReadElement;
