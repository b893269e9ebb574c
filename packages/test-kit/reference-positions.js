// The oracle's part for jQuery's positions and for windows, on plain arrays.

const POSITIONS = {
  first: (set) => set.slice(0, 1),
  last: (set) => set.slice(-1),
  even: (set) => set.filter((_, index) => index % 2 === 0),
  odd: (set) => set.filter((_, index) => index % 2 === 1),
  eq: (set, index) => (set.at(index) ? [set.at(index)] : []),
  nth: (set, index) => POSITIONS.eq(set, index),
  lt: (set, index) => set.slice(0, index),
  gt: (set, index) => set.filter((_, place) => place > (index < 0 ? set.length + index : index)),
};

export const pickPositions = (part, set) => POSITIONS[part.name](set, part.arguments?.[0].value);

export const isRelative = ({ compounds }) => Boolean(compounds[0].combinator ?? compounds[0].axis);
export const hasPositions = ({ compounds }) =>
  compounds.some(({ parts }) => parts.some(isSetFilter));

export function isSetFilter({ type, name, list }) {
  if (type === 'pseudo-class') return name in POSITIONS;
  const counts = (complex) => !isRelative(complex) && hasPositions(complex);
  return type === 'logical' && name === 'not' && list.selectors.some(counts);
}

/** The parts before the first position, which test one element. */
export function ownParts({ parts }) {
  return parts.some(isSetFilter) ? parts.slice(0, parts.findIndex(isSetFilter)) : parts;
}

/** The compounds up to the first that has a position, or to the last; and from that one on. */
export function splitAtPosition({ compounds }) {
  const first = compounds.findIndex(({ parts }) => parts.some(isSetFilter));
  const place = first < 0 ? compounds.length - 1 : first;
  return [compounds.slice(0, place + 1), compounds.slice(place)];
}

/** Applies the `:from()` and `:limit()` among `parts`. */
export function cut(elements, parts) {
  const last = (name) =>
    parts.findLast((part) => part.name === name && part.type === 'window')?.count;
  return elements.slice((last('from') ?? 1) - 1).slice(0, last('limit'));
}
