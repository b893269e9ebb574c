// Positions inside `:has()`, where the sets of many elements overlap. Positions tell apart only the
// members near the two ends of a set, and treat the others alike in each period. So a short sample
// can stand for a set, and the samples of the parts of a tree join to give that of the whole.

import { once, remember, type Move, type Query, type Predicate } from '@joyquery/core';
import { selectsAny, walkFrom, type Stage } from './sets';

/** A path of combinators and then positions. */
export interface Sampling<N> {
  /** For each combinator. */
  readonly axes: readonly string[];
  readonly tests: readonly Predicate<N>[];
  /** The last stages of the path are one for each position. */
  readonly positionCount: number;
  /** What follows the last position. */
  readonly lastTest: Predicate<N>;
  /** Further than `margin` from both ends of a set, what the positions keep repeats each `period`. */
  readonly margin: number;
  readonly period: number;
}

/** A bit for each step of the path. */
type StepMask = number;

/** Up to this many plain searches may overlap, as they are much faster than sampling. */
const MAX_OVERLAP = 32;

const isSideways = (axis: string): boolean => axis.endsWith('sibling');

function goesFar<N>(query: Query<N>, element: N, move: Move<N>): boolean {
  let node: N | null = element;
  for (let count = 0; node !== null && count < MAX_OVERLAP; count++) node = move(node, query);
  return node !== null;
}

/** Merges the periods between the margins into one, preferring members that pass the last test. */
function shorten<N>(query: Query<N>, set: N[], { lastTest, margin, period }: Sampling<N>): N[] {
  while (set.length >= 2 * (margin + period)) {
    set.splice(margin, period).forEach((member, place) => {
      if (remember(query, member, lastTest)) set[margin + place] = member;
    });
  }
  return set;
}

/** Given the steps that arrive at `node`, those that arrive at its first child and next sibling. */
function advance<N>(query: Query<N>, node: N, steps: StepMask, { axes, tests }: Sampling<N>) {
  const onward = { isMember: false, toChild: 0, toSibling: 0 };
  axes.forEach((axis, place) => {
    const bit = steps & (1 << place);
    if (axis === 'descendant') onward.toChild |= bit;
    if (axis !== 'first-following-sibling') onward.toSibling |= bit;
    if (bit === 0 || !tests[place](node, query)) return;
    if (place === axes.length - 1) onward.isMember = true;
    else if (isSideways(axes[place + 1])) onward.toSibling |= bit << 1;
    else onward.toChild |= bit << 1;
  });
  return onward;
}

/** A sample of the set that the combinators lead to from `element`. */
function sampleFrom<N>(query: Query<N>, element: N, sampling: Sampling<N>): N[] {
  const { firstChild, next } = query.host;
  const samplesBySteps = once(query, sampling, (): Map<N, N[]>[] => []);
  const pending: [node: N, steps: StepMask][] = [];

  /** Covers the subtrees of `node` and its later siblings. If not known yet, it becomes pending. */
  function sampleAt(node: N | null, steps: StepMask): N[] | undefined {
    if (node === null || steps === 0) return [];
    const sample = (samplesBySteps[steps] ??= new Map()).get(node);
    if (sample === undefined) pending.push([node, steps]);
    return sample;
  }

  const start = isSideways(sampling.axes[0]) ? next(element) : firstChild(element);
  for (sampleAt(start, 1); pending.length > 0;) {
    const [node, steps] = pending.at(-1)!;
    const { isMember, toChild, toSibling } = advance(query, node, steps, sampling);
    const below = sampleAt(firstChild(node), toChild);
    const after = sampleAt(next(node), toSibling);
    if (below === undefined || after === undefined) continue;
    const joined = (isMember ? [node] : []).concat(below, after);
    samplesBySteps[steps].set(node, shorten(query, joined, sampling));
    pending.pop();
  }
  return sampleAt(start, 1)!;
}

/** As `selectsAny`, in linear time over all the elements of a query. */
export function selectsBySample<N>(
  query: Query<N>,
  element: N,
  stages: Stage<N>[],
  sampling: Sampling<N>,
): boolean {
  const { axes, positionCount } = sampling;
  const { parent, next } = query.host;
  // After two steps, a plain search may climb to the top of the tree to sort its set.
  const suffersFromDepth = axes[0] === 'descendant' || axes.length > 1;
  const isCostly =
    (suffersFromDepth && goesFar(query, element, parent)) ||
    (isSideways(axes[0]) && goesFar(query, element, next));
  if (!isCostly) return selectsAny(query, element, stages);
  const sample = sampleFrom(query, element, sampling);
  return walkFrom(query, sample, stages.slice(-positionCount)).length > 0;
}
