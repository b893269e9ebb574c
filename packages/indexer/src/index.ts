export { withIndexedHost } from './indexed-host';
export { NONE, publicNodesOf } from './snapshot';
export { TreeIndex } from './tree-index';
