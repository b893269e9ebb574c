// The pseudo-classes about an element's siblings and children.

import { and, NEVER, type Test } from '@joyquery/codegen';
import { read } from '../read/read';
import { readFormula } from '../read/read-formula';
import { isEmpty, isFirstChild, isLastChild, isListed } from '../tree/checks';
import type { Lowering, Nested, Scope } from './lowering';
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
export function lowerStructural(name: string, lowering: Lowering): Test | null {
  switch (name) {
    case 'empty':
      // svgo's adapter throws when it is asked for the text of a text node.
      if (lowering.has(ADAPTER)) lowering.observableTests++;
      return lowering.asTest(isEmpty(BLANK[lowering.version]));
    case 'first-child':
      return lowering.asTest(isFirstChild);
    case 'last-child':
      return lowering.asTest(isLastChild);
    case 'only-child':
      return and(atEdge('all', false), atEdge('all', true));
    case 'first-of-type':
    case 'last-of-type':
      return and(atEdge('type', name === 'last-of-type'), lowering.asTest(isListed));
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
  lowering: Lowering,
  nested: Nested,
): Test {
  const { version } = lowering;
  const byType = name.endsWith('type');
  const parts = version === 7 && !byType ? /^(.+?)\s+of\s+(.+)$/is.exec(argument) : null;
  const [a, b] = readFormula(parts?.[1] ?? argument);
  if (a <= 0 && b < 1) return NEVER;
  const position = { kind: 'position', a, b, fromEnd: name.includes('last') } as const;
  if (parts === null) {
    return a === 1 && b < 1 ? HAS_PARENT : { ...position, among: byType ? 'type' : 'all' };
  }
  const siblingScope = { ...nestedScope(scope, lowering), isInside: undefined };
  const { test } = nested.list(read(parts[2].trim(), version), siblingScope, lowering);
  return test === NEVER ? NEVER : { ...position, among: test };
}
