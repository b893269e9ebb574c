import type { Versioned } from './signal';
import type { Unwrap } from './unwrap';

export interface Links {
  readonly parent: Impl | null;
  readonly firstChild: Impl | null;
  readonly lastChild: Impl | null;
  readonly nextSibling: Impl | null;
  readonly previousSibling: Impl | null;
}

/** How one loaded copy of jsdom links its objects. */
export interface Structure {
  readonly unwrap: Unwrap<Impl>;
  readonly WRAPPER: symbol;
  /** The key of a node's links: symbol-tree's, or from version 30.1 `_links`. */
  readonly TREE: symbol;
}

/** `_links` is `null` until a node has had a parent or a child. */
export const UNLINKED: Links = {
  parent: null,
  firstChild: null,
  lastChild: null,
  nextSibling: null,
  previousSibling: null,
};

export interface AttributeImpl {
  readonly _namespace: string | null;
  readonly _localName: string;
  readonly _qualifiedName: string;
  readonly _value: string;
}

export interface Impl extends Versioned {
  readonly nodeType: number;
  readonly _localName: string;
  readonly _qualifiedName: string;
  readonly _namespaceURI: string | null;
  readonly _attributeList: readonly AttributeImpl[];
  readonly _data: string;
  readonly _ownerDocument: Impl;
  readonly _parsingMode: string;
  readonly _mode?: string;
  readonly _ceState: string;
  readonly _lastFocusedElement: Impl | null;
  /** These two are from version 31. */
  readonly _targetElement?: Impl | null;
  readonly _userValidity?: boolean;
  readonly compatMode: string;
  readonly [links: symbol]: Links;
}
