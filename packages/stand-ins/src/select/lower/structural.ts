// The pseudo-classes about an element's siblings and children.

import { and, isNever, NEVER, type Test } from '@joyquery/codegen';
import { read } from '../read/read';
import { readFormula } from '../read/read-formula';
import { isEmpty, isFirstChild, isLastChild, isListed } from '../tree/predicates';
import { outside, type Translation, type Scope } from './translation';
import { lowerList } from './lower';
import { HAS_PARENT, nestedScope } from './scope';
import { ADAPTER } from './settings';

const BLANK = { 5: /^$/, 7: /^[ \t\r\n]*$/ };

const atEdge = (among: 'all' | 'type', fromEnd: boolean): Test => ({
  kind: 'position',
  a: 0,
  b: 1,
  fromEnd,
  among,
});

/** Those that take no argument; `null` for any other name. */
export function lowerStructural(name: string, translation: Translation): Test | null {
  switch (name) {
    case 'empty':
      // svgo's adapter throws when it is asked for the text of a text node.
      if (translation.has(ADAPTER)) translation.observableTests++;
      return outside(isEmpty(BLANK[translation.version]));
    case 'first-child':
      return outside(isFirstChild);
    case 'last-child':
      return outside(isLastChild);
    case 'only-child':
      return and(atEdge('all', false), atEdge('all', true));
    case 'first-of-type':
    case 'last-of-type':
      return and(atEdge('type', name === 'last-of-type'), outside(isListed));
    case 'only-of-type':
      return and(atEdge('type', false), atEdge('type', true));
    default:
      return null;
  }
}

export function lowerNth(
  name: string,
  argument: string,
  scope: Scope,
  translation: Translation,
): Test {
  const { version } = translation;
  const byType = name.endsWith('type');
  const parts = version === 7 && !byType ? /^(.+?)\s+of\s+(.+)$/is.exec(argument) : null;
  const [a, b] = readFormula(parts?.[1] ?? argument);
  if (a <= 0 && b < 1) return NEVER;
  const position = { kind: 'position', a, b, fromEnd: name.includes('last') } as const;
  if (parts === null) {
    return a === 1 && b < 1 ? HAS_PARENT : { ...position, among: byType ? 'type' : 'all' };
  }
  const siblingScope = { ...nestedScope(scope, translation), isInside: undefined };
  const { test } = lowerList(read(parts[2].trim(), version), siblingScope, translation);
  return isNever(test) ? NEVER : { ...position, among: test };
}
