import { once, type Query } from '@joyquery/core';

/** A native search of each element's subtree reads a node once for each ancestor: so many at most. */
const SHALLOW = 64;
const DEPTH_CHECK_INTERVAL = 32;

/**
 * Whether a browser may search this element's subtree itself, with the time staying linear. Depths
 * are sampled, and one deep element settles it for the rest of the query.
 */
export function suitsNativeSearch<N>(query: Query<N>, element: N): boolean {
  if (!query.host.isNative) return false;
  const sample = once(query, suitsNativeSearch, () => ({ count: 0, isDeep: false }));
  if (++sample.count % DEPTH_CHECK_INTERVAL === 0 && !sample.isDeep) {
    let node: N | null = element;
    for (let depth = 0; node !== null && depth < SHALLOW; depth++) node = query.host.parent(node);
    sample.isDeep = node !== null;
  }
  return !sample.isDeep;
}
