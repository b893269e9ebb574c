// As much of a test as a browser's own engine can answer, and answer in linear time.

import { lowerCase, type Hint } from '@joyquery/core';
import { escapeIdentifier, quoteString } from '@joyquery/parser';
import { isPastBrowsers } from '../lower/shapes';
import { CASELESS_ATTRIBUTES } from '../lower/names';
import { conjunctsOf, type Step, type StepAxis, type Test } from '../plan';

/** For descendants, a search from each candidate is several times faster than `:has()`. */
const FORWARDS: Partial<Record<StepAxis, string>> = {
  child: '>',
  'first-following-sibling': '+',
};
/** For `~`, browsers go through all the earlier siblings of each element. */
const BACKWARDS: Partial<Record<StepAxis, string>> = {
  parent: '>',
  ancestor: ' ',
  'first-preceding-sibling': '+',
};

/** Where a test stands in the selector. */
interface Place {
  /** Not inside `:is()`, which would hide that a browser lacks it. */
  readonly allowsHas: boolean;
  /** In a step of a path. Browsers share no work between the searches that they would nest there. */
  readonly isInPath?: boolean;
  /** Called on leaving out that an element is inside the context, which a negation cannot do. */
  readonly omitContext?: () => void;
}

const isText = (css: string | null): css is string => css !== null;

/** A name can only start a compound. */
const compoundOf = (parts: string[]): string =>
  parts
    .filter((part) => part !== '*')
    .reduce((css, part) => css + (css && /^[^.#[:]/.test(part) ? `:is(${part})` : part), '') || '*';

function pathCss(steps: readonly Step[], place: Place): string | null {
  if (place.isInPath) return null;
  const isBackward = steps[0].axis in BACKWARDS;
  let css = '';
  for (const { axis, test, window, retraces } of steps) {
    const combinator = (isBackward ? BACKWARDS : FORWARDS)[axis];
    const compound =
      combinator && !window && !retraces && exactCss(test, { ...place, isInPath: true });
    if (!compound) return null;
    css = isBackward ? compound + combinator + css : css + combinator + compound;
  }
  return isBackward ? `:is(${css}*)` : place.allowsHas ? `:has(${css})` : null;
}

/** A compound that means just what `test` does, or `null`. */
function exactCss(test: Test, place: Place): string | null {
  switch (test.kind) {
    case 'constant':
      return test.value ? '*' : null;
    case 'name':
      return escapeIdentifier(test.name);
    case 'id':
    case 'class':
      return (test.kind === 'id' ? '#' : '.') + escapeIdentifier(test.name);
    case 'attribute': {
      const { namespace, name, comparison, value, ignoresCase } = test;
      const needsFlag = !ignoresCase && value && CASELESS_ATTRIBUTES.has(lowerCase(name));
      if (namespace !== null || needsFlag) return null;
      const rest = comparison === 'present' ? '' : comparison + quoteString(value);
      return `[${escapeIdentifier(name)}${rest}${ignoresCase ? 'i' : ''}]`;
    }
    case 'position': {
      const { a, b, fromEnd, among } = test;
      if (typeof among !== 'string' || isPastBrowsers(test)) return null;
      if (place.isInPath && (a !== 0 || b !== 1 || among !== 'all')) return null;
      return `:nth-${fromEnd ? 'last-' : ''}${among === 'all' ? 'child' : 'of-type'}(${a}n${b < 0 ? '' : '+'}${b})`;
    }
    case 'fact':
      if (test.fact === 'inside-context' && place.omitContext) {
        place.omitContext();
        return '*';
      }
      return test.fact === 'empty' || test.fact === 'root' ? `:${test.fact}` : null;
    case 'not': {
      const inner = exactCss(test.test, { ...place, omitContext: undefined });
      return inner && `:not(${inner})`;
    }
    case 'and':
    case 'or': {
      const parts = test.tests.map((one) =>
        exactCss(one, test.kind === 'and' ? place : { ...place, allowsHas: false }),
      );
      if (!parts.every(isText)) return null;
      return test.kind === 'and' ? compoundOf(parts) : `:is(${parts.join()})`;
    }
    case 'finds':
      return pathCss(test.steps, place);
    default:
      return null;
  }
}

/** A selector list that every element that passes `test` matches, and whether only those do. */
export function toCss(test: Test, isWhole = true): Pick<Hint, 'css' | 'exact'> {
  let exact: Hint['exact'] = isWhole ? 'always' : undefined;
  const omitContext = () => (exact &&= 'at-top');

  /** Leaves out the parts that CSS cannot say. */
  function widenedCompound(parts: readonly Test[], isInPath: boolean): string {
    const texts = parts.map((part) => exactCss(part, { allowsHas: true, isInPath, omitContext }));
    if (texts.includes(null)) exact = undefined;
    return compoundOf(texts.filter(isText));
  }

  /** Written with combinators, and not inside `:is()`, an id on the left narrows a browser's search. */
  function complexOf(alternative: Test): string {
    const parts = conjunctsOf(alternative);
    const path = parts.find((part) => part.kind === 'finds' && part.steps[0].axis in BACKWARDS);
    let css = widenedCompound(
      parts.filter((part) => part !== path),
      false,
    );
    for (const { axis, test: reached, window, retraces } of path?.kind === 'finds'
      ? path.steps
      : []) {
      if (!(axis in BACKWARDS) || window || retraces) {
        exact = undefined;
        break;
      }
      css = widenedCompound(conjunctsOf(reached), true) + BACKWARDS[axis] + css;
    }
    return css;
  }

  const css = (test.kind === 'or' ? test.tests : [test]).map(complexOf).join();
  return { css, exact };
}
