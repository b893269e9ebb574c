/** A happy-dom object, whose private fields are keyed by symbols. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each symbol has its own type
export type Fields = Record<symbol, any>;

/** A node's array of child elements. It stands for the node, which may go by a proxy too. */
export type ChildList = readonly Fields[];

export const NODE_KEYS = [
  'nodeType',
  'parentNode',
  'ownerDocument',
  'nodeArray',
  'elementArray',
  'tagName',
  'localName',
  'prefix',
  'namespaceURI',
  'attributes',
  'formNode',
  'selectNode',
  'mutationListeners',
  'isConnected',
] as const;

export type Symbols = Readonly<
  Record<(typeof NODE_KEYS)[number] | 'itemsByName' | 'value' | 'window' | 'activeElement', symbol>
>;
