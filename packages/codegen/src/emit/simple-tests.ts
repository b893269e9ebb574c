// The tests that hold no other test.

import type { Fact, Test } from '../plan';
import { ask, invoke, type Target, type Term } from './target';

/** The intrinsic for each. */
export const COMPARISONS = {
  present: 'isPresent',
  '=': 'equals',
  '^=': 'startsWith',
  '$=': 'endsWith',
  '*=': 'includes',
  '~=': 'hasToken',
  '|=': 'hasPrefix',
} as const;

export function emitAttributeValue(name: string, target: Target): Term {
  return target.call(target.host('attribute'), target.element, target.name(name));
}

export function emitAttribute(test: Extract<Test, { kind: 'attribute' }>, target: Target): Term {
  const { namespace, name, comparison, value, ignoresCase } = test;
  if (namespace !== null) {
    const compare = target.intrinsic(COMPARISONS[comparison]);
    return ask(target, 'someAttribute', namespace, target.name(name), compare, value, ignoresCase);
  }
  const written = emitAttributeValue(name, target);
  const actual = ignoresCase ? invoke(target, 'foldCase', written) : written;
  if (comparison === 'present') return target.isNotNull(actual);
  if (comparison === '=') return target.is(actual, value);
  return invoke(target, COMPARISONS[comparison], actual, value);
}

const FACTS = {
  empty: 'isEmpty',
  hidden: 'isHidden',
  root: 'isRoot',
  'inside-context': 'isInside',
} as const;

export function emitFact(fact: Fact, target: Target): Term {
  const { element } = target;
  switch (fact) {
    case 'scope':
      return target.is(element, target.node('scope'));
    case 'context':
      return target.is(element, target.node('origin'));
    case 'child-of-context':
      return target.is(target.call(target.host('parent'), element), target.node('origin'));
    case 'in-html-document':
      return target.host('html');
    default:
      return ask(target, FACTS[fact]);
  }
}
