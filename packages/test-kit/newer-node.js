/** jsdom 30 and later do not run on Node 20. Under that, `NEWER_NODE` may name another Node. */
export const newerNode =
  parseInt(process.versions.node) > 20 ? process.execPath : process.env.NEWER_NODE;

export const NO_NEWER_NODE = 'set NEWER_NODE to the path of Node 24';
