import type { Versioned } from './signal';

export interface Links {
  readonly parent: Impl | null;
  readonly firstChild: Impl | null;
  readonly lastChild: Impl | null;
  readonly nextSibling: Impl | null;
  readonly previousSibling: Impl | null;
}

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
  readonly compatMode: string;
  readonly [links: symbol]: Links;
}
