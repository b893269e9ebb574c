// Paths for searches from many elements: the members of a list, or the records of `extract`. A path
// whose tests never ask about the context can share its memos among them, which keeps `~ dd` linear.

import { isCombinator, isForward, isSetStep, isSingle } from './axes';
import { ALWAYS, and, conjunctsOf, finds, not, type Path, type Step, type Test } from './plan';
import { someTest } from './traverse';

const isScope = (test: Test): boolean => test.kind === 'fact' && test.fact === 'scope';

/** Whether a test on the paths depends on which element is the context. */
export const asksAboutContext = (paths: readonly Path[]): boolean =>
  paths.some(({ steps }) =>
    someTest({ kind: 'selects', steps }, (test) => test.kind === 'reached' || isScope(test)),
  );

/** Opens the path with a `self` step, which is where `query.starts` come in. */
function openWithStarts({ steps }: Path): Path {
  const [first, ...rest] = steps;
  if (first.axis !== 'self') {
    return { steps: [{ axis: 'self', test: ALWAYS }, ...steps], isRelative: true };
  }
  const tests = conjunctsOf(first.test).filter((test) => !isScope(test));
  return { steps: [{ ...first, test: { kind: 'and', tests } }, ...rest], isRelative: true };
}

function fromStarts(paths: readonly Path[]): Path[] | null {
  const opened = paths.map(openWithStarts);
  return asksAboutContext(opened) ? null : opened;
}

/** To walk from all the starts at once. `null` with a position, which counts for each by itself. */
export const fromAllStarts = (paths: readonly Path[]): Path[] | null =>
  paths.some(({ steps }) => steps.some(isSetStep)) ? null : fromStarts(paths);

/** Only so many members of a set are wanted, from one of its ends. */
interface Demand {
  readonly count: number;
  readonly fromEnd: boolean;
}

function demandOf(position: Step | undefined, wantsFirst: boolean): Demand | null {
  if (position === undefined) return wantsFirst ? { count: 1, fromEnd: false } : null;
  const { nth } = position;
  return nth && nth.a <= 0 && nth.b > 0 ? { count: nth.b, fromEnd: nth.fromEnd } : null;
}

/** Whether the first or last elements that `step` reaches lead to the first or last of the results. */
function keepsOrder({ axis }: Step, rest: Step[], { fromEnd }: Demand): boolean {
  const isMonotone = (next: Step) =>
    isCombinator(next) && !(fromEnd && next.axis === 'following-sibling');
  const reachesSiblings = axis === 'child' || axis.endsWith('sibling');
  return rest.length === 0 || (reachesSiblings && rest.every(isMonotone));
}

/** Makes the step stop only at elements from which `rest` finds something, and only at enough of them. */
function seeking(step: Step, rest: Step[], demand: Demand | null): Step {
  const { axis, window } = step;
  if (window) return { ...step, window: { ...window, isShared: true } };
  let test = and(step.test, finds(...rest));
  if (isSingle(step)) return { axis, test };
  let to = Infinity;
  if (demand !== null && keepsOrder(step, rest, demand)) {
    const { count, fromEnd } = demand;
    const further =
      axis === 'child' ? 'following-sibling' : axis === 'ancestor-or-self' ? 'ancestor' : axis;
    if (isForward(step) !== fromEnd) to = count;
    // The farthest `count` have fewer than `count` beyond them.
    else if (!axis.startsWith('descendant'))
      test = and(test, not(finds({ axis: further, test, window: { from: count, to: count } })));
  }
  return { axis, test, window: { from: 1, to, isShared: true } };
}

/** To walk from one start after another, each in time that depends only on its results. */
export function fromEachStart(paths: readonly Path[], wantsFirst: boolean): Path[] | null {
  const narrow = ({ steps }: Path): Path => {
    const moves = steps.slice(0, steps.some(isSetStep) ? steps.findIndex(isSetStep) : undefined);
    const positions = steps.slice(moves.length);
    const demand = demandOf(positions[0], wantsFirst);
    const sought = moves.map((step, place) => seeking(step, moves.slice(place + 1), demand));
    return { steps: [...sought, ...positions], isRelative: true };
  };
  return fromStarts(paths)?.map(narrow) ?? null;
}

/** Whether the path finds only descendants of the context, by steps that stay among them. */
export function staysBelow({ steps }: Path): boolean {
  const moves = steps[0].axis === 'self' && isScope(steps[0].test) ? steps.slice(1) : steps;
  const goesDown = moves[0]?.axis === 'child' || moves[0]?.axis === 'descendant';
  return (
    goesDown &&
    moves.every((step) => isSetStep(step) || (isForward(step) && step.axis !== 'following'))
  );
}
