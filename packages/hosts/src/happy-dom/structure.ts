/** A happy-dom object, whose private fields are keyed by symbols. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each symbol has its own type
export type Fields = Record<symbol, any>;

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
  'mutationListeners',
] as const;

export type Symbols = Readonly<
  Record<(typeof NODE_KEYS)[number] | 'itemsByName' | 'value' | 'contentType', symbol>
>;
