// A complex selector read from left to right: a step for each compound, and one for each position.

import type { Axis, Complex, Part } from '@joyquery/parser';
import { COMBINATOR_AXES } from '../axes';
import { ALWAYS, type Step, type Test, type Window } from '../plan';
import { lowerAsFilter, lowerPart } from './lower';
import type { Lowering } from './lowering';
import { countsInSet, filtersSet, positionOf } from './positions';
import { isWindow } from './shapes';

function lowerParts(parts: readonly Part[], lowering: Lowering): Test {
  if (parts.length < 2) return parts.length === 0 ? ALWAYS : lowerPart(parts[0], lowering);
  return { kind: 'and', tests: parts.map((part) => lowerPart(part, lowering)) };
}

function windowOf(parts: readonly Part[], lowering: Lowering): Window | undefined {
  if (!parts.some(isWindow)) return undefined;
  lowering.useExtension(parts[0].offset);
  const counts = { from: 1, limit: Infinity };
  for (const part of parts) if (part.type === 'window') counts[part.name] = part.count;
  const from = Math.max(1, counts.from);
  return { from, to: from + counts.limit - 1 };
}

const cut = (a: number, b: number): Step => ({
  axis: 'set',
  nth: { a, b, fromEnd: false },
  test: ALWAYS,
});

/** `filter` picks from the set so far, and `parts` are those that follow it, up to the next. */
function lowerFilter(filter: Part, parts: readonly Part[], lowering: Lowering): Step {
  if (filter.type !== 'logical') {
    if (filter.type === 'pseudo-class') lowering.useOverridable(filter);
    const nth = positionOf(filter, lowering)!;
    return { axis: 'set', nth, test: lowerParts(parts, lowering) };
  }
  const { list } = filter;
  const counting = list.selectors.filter((one) => countsInSet(one, lowering));
  const selectors = list.selectors.filter((one) => !countsInSet(one, lowering));
  return {
    axis: 'set',
    except: counting.map((one) => lowerAsFilter(one, lowering)),
    test: lowerParts([{ ...filter, list: { ...list, selectors } }, ...parts], lowering),
  };
}

/** The parts of a compound from its first position on. */
function lowerFilters(parts: readonly Part[], lowering: Lowering): Step[] {
  const runs: Part[][] = [];
  for (const part of parts) {
    if (filtersSet(part, lowering)) runs.push([]);
    runs.at(-1)!.push(part);
  }
  return runs.flatMap(([filter, ...rest]) => {
    const step = lowerFilter(filter, rest, lowering);
    const window = windowOf(rest, lowering);
    // After a position there are no starting elements left to count for, so a window cuts the set.
    return window ? [step, cut(-1, Math.min(window.to, 2 ** 31)), cut(1, window.from)] : [step];
  });
}

export function lowerSteps(complex: Complex, firstAxis: Axis, lowering: Lowering): Step[] {
  const { compounds } = complex;
  let steps: Step[] = [];
  for (let place = 0; place < compounds.length; place++) {
    const { axis: explicit, combinator, parts, offset } = compounds[place];
    if (explicit) lowering.useExtension(offset);
    const axis = explicit ?? (combinator ? COMBINATOR_AXES[combinator] : firstAxis);
    let count = 0;
    while (count < parts.length && !filtersSet(parts[count], lowering)) count++;
    const own = count < parts.length ? parts.slice(0, count) : parts;
    const test = lowerParts(own, lowering);
    const window = windowOf(own, lowering);
    steps.push(window ? { axis, test, window } : { axis, test });
    if (own !== parts) steps = steps.concat(lowerFilters(parts.slice(count), lowering));
  }
  return steps;
}
