import { once, type Query } from '@joyquery/core';

/** A search of each element's subtree reads a node once for each ancestor: so many at most. */
const SHALLOW = 64;
const DEPTH_CHECK_INTERVAL = 32;

const newSample = () => ({ count: 0, isDeep: false });

/**
 * Whether this element's subtree may be searched with no memo, and the time stay linear. Depths are
 * sampled, and one deep element settles it for the rest of the query.
 */
export function isShallow<N>(query: Query<N>, element: N): boolean {
  const sample = once(query, isShallow, newSample);
  if (++sample.count % DEPTH_CHECK_INTERVAL === 0 && !sample.isDeep) {
    let node: N | null = element;
    for (let depth = 0; node !== null && depth < SHALLOW; depth++) node = query.host.parent(node);
    sample.isDeep = node !== null;
  }
  return !sample.isDeep;
}

/** Whether a browser may search this element's subtree itself. */
export const suitsNativeSearch = <N>(query: Query<N>, element: N): boolean =>
  query.host.isNative === true && isShallow(query, element);
