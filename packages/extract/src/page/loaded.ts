/** Whether the node is of a tree that `joyquery/read` made. */
export const isLoaded = (node: object): boolean =>
  (node as { isReaderNode?: boolean }).isReaderNode === true;
