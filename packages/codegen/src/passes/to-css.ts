// As much of a test as a browser's own engine can answer, and answer in linear time.

import { lowerCase, type Hint } from '@joyquery/core';
import { escapeIdentifier, quoteString } from '@joyquery/parser';
import { CASELESS_ATTRIBUTES } from '../lower/names';
import type { Step, StepAxis, Test } from '../plan';

const FORWARDS: Partial<Record<StepAxis, string>> = {
  child: '>',
  descendant: ' ',
  'first-following-sibling': '+',
};
/** For `~`, browsers go through all the earlier siblings of each element. */
const BACKWARDS: Partial<Record<StepAxis, string>> = {
  parent: '>',
  ancestor: ' ',
  'first-preceding-sibling': '+',
};

const isText = (css: string | null): css is string => css !== null;

/** A name can only start a compound. */
const compoundOf = (parts: string[]): string =>
  parts.reduce((css, part) => css + (css && /^[^.#[:]/.test(part) ? `:is(${part})` : part), '') ||
  '*';

function pathCss(steps: readonly Step[], allowsHas: boolean): string | null {
  const isBackward = steps[0].axis in BACKWARDS;
  let css = '';
  for (const { axis, test, window, retraces } of steps) {
    const combinator = (isBackward ? BACKWARDS : FORWARDS)[axis];
    const compound = combinator && !window && !retraces && exactCss(test, false);
    if (!compound) return null;
    css = isBackward ? compound + combinator + css : css + combinator + compound;
  }
  return isBackward ? `:is(${css}*)` : allowsHas ? `:has(${css})` : null;
}

/**
 * A compound that means just what `test` does, or `null`. `allowsHas` is off inside `:has()`, which
 * does not nest, and inside `:is()`, which would hide that a browser lacks it.
 */
function exactCss(test: Test, allowsHas: boolean): string | null {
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
      if (typeof among !== 'string') return null;
      return `:nth-${fromEnd ? 'last-' : ''}${among === 'all' ? 'child' : 'of-type'}(${a}n${b < 0 ? '' : '+'}${b})`;
    }
    case 'fact':
      return test.fact === 'empty' || test.fact === 'root' ? `:${test.fact}` : null;
    case 'not': {
      const inner = exactCss(test.test, allowsHas);
      return inner && `:not(${inner})`;
    }
    case 'and':
    case 'or': {
      const parts = test.tests.map((one) => exactCss(one, allowsHas && test.kind === 'and'));
      if (!parts.every(isText)) return null;
      return test.kind === 'and' ? compoundOf(parts) : `:is(${parts.join()})`;
    }
    case 'finds':
      return pathCss(test.steps, allowsHas);
    default:
      return null;
  }
}

/** A selector list that all who pass `test` match, and whether they alone do. */
export function toCss(test: Test): Pick<Hint, 'css' | 'isExact'> {
  let isExact = true;
  const compounds = (test.kind === 'or' ? test.tests : [test]).map((alternative) => {
    const conjuncts = alternative.kind === 'and' ? alternative.tests : [alternative];
    const parts = conjuncts.map((one) => exactCss(one, true));
    isExact &&= parts.every(isText);
    return compoundOf(parts.filter(isText));
  });
  return { css: compounds.join(), isExact };
}
