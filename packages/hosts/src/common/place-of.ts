// Finds a node in its parent's array, for the hosts that have no links between siblings.

/** Up to this many siblings, looking through them beats a lookup. */
const FEW_SIBLINGS = 24;

/** Where each node with many siblings was last seen among them. Checked before use. */
const places = new WeakMap<object, number>();

/** `siblings.indexOf(node)`, in constant time when all of them are asked for in turn. */
export function placeOf<N extends object>(node: N, siblings: readonly N[]): number {
  if (siblings.length <= FEW_SIBLINGS) return siblings.indexOf(node);
  const place = places.get(node);
  if (place !== undefined) {
    // A change usually shifts nodes by a little.
    for (let distance = 0; distance < siblings.length; distance++) {
      const near = siblings[place - distance] === node ? place - distance : place + distance;
      if (siblings[near] !== node) continue;
      if (distance > 0) places.set(node, near);
      return near;
    }
  }
  siblings.forEach((sibling, at) => places.set(sibling, at));
  return siblings.indexOf(node);
}
