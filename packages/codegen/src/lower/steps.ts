// A complex selector read from left to right: a step for each compound, and one for each position.

import type { Axis, Complex, Part } from '@joyquery/parser';
import { COMBINATOR_AXES } from '../axes';
import { ALWAYS, type Step, type Test, type Window } from '../plan';
import type { Lowering, Nested } from './lowering';
import { countsInSet, filtersSet, positionOf } from './positions';
import { isWindow } from './shapes';

function lowerParts(parts: readonly Part[], lowering: Lowering, nested: Nested): Test {
  if (parts.length < 2) return parts.length === 0 ? ALWAYS : nested.part(parts[0], lowering);
  return { kind: 'and', tests: parts.map((part) => nested.part(part, lowering)) };
}

function windowOf(parts: readonly Part[], lowering: Lowering): Window | undefined {
  if (!parts.some(isWindow)) return undefined;
  lowering.useExtension(parts[0].offset);
  const counts = { from: 1, limit: Infinity };
  for (const part of parts) if (part.type === 'window') counts[part.name] = part.count;
  const from = Math.max(1, counts.from);
  return { from, to: from + counts.limit - 1 };
}

/** `filter` picks from the set so far, and `parts` are those that follow it, up to the next. */
function lowerFilter(
  filter: Part,
  parts: readonly Part[],
  lowering: Lowering,
  nested: Nested,
): Step {
  if (filter.type !== 'logical') {
    if (filter.type === 'pseudo-class') lowering.useOverridable(filter);
    const nth = positionOf(filter, lowering)!;
    return { axis: 'set', nth, test: lowerParts(parts, lowering, nested) };
  }
  const { list } = filter;
  const counting = list.selectors.filter((one) => countsInSet(one, lowering));
  const selectors = list.selectors.filter((one) => !countsInSet(one, lowering));
  return {
    axis: 'set',
    except: counting.map((one) => nested.asFilter(one, lowering)),
    test: lowerParts([{ ...filter, list: { ...list, selectors } }, ...parts], lowering, nested),
  };
}

export function lowerSteps(
  complex: Complex,
  firstAxis: Axis,
  lowering: Lowering,
  nested: Nested,
): Step[] {
  const steps: Step[] = [];
  for (const { axis: explicit, combinator, parts, offset } of complex.compounds) {
    if (explicit) lowering.useExtension(offset);
    const axis = explicit ?? (combinator ? COMBINATOR_AXES[combinator] : firstAxis);
    let start = 0;
    for (let end = 0; end <= parts.length; end++) {
      if (end < parts.length && !filtersSet(parts[end], lowering)) continue;
      const run = parts.slice(start, end);
      const window = windowOf(run, lowering);
      if (start === 0) {
        const test = lowerParts(run, lowering, nested);
        steps.push(window ? { axis, test, window } : { axis, test });
      } else {
        steps.push(lowerFilter(parts[start - 1], run, lowering, nested));
        // After a position there are no starting elements left to count for: it cuts the set.
        if (window) steps.push(cut(-1, Math.min(window.to, 2 ** 31)), cut(1, window.from));
      }
      start = end + 1;
    }
  }
  return steps;
}

const cut = (a: number, b: number): Step => ({
  axis: 'set',
  nth: { a, b, fromEnd: false },
  test: ALWAYS,
});
