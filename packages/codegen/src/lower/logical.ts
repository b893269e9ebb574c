// `:is`, `:where`, `:not`, `:has` and `:any`: where the two dialects differ.

import type { Complex, LogicalPseudoClass } from '@joyquery/parser';
import { finds, NEVER, not, type Test } from '../plan';
import type { Lowering, Nested } from './lowering';
import { isCompound, isRelative } from './shapes';

export function lowerLogical(part: LogicalPseudoClass, lowering: Lowering, nested: Nested): Test {
  const { name, list, offset } = part;
  const { isCss, isInsideHas } = lowering;
  const isPath = lowering.options.dialect === 'joyquery';
  const isForgiving = name === 'is' || name === 'where';

  function lowerOne(complex: Complex): Test {
    const pseudoElement = complex.compounds
      .at(-1)!
      .parts.find(({ type }) => type === 'pseudo-element');
    if (pseudoElement) lowering.fail(`":${name}()" takes no pseudo-element`, pseudoElement.offset);
    if (isForgiving || (!isPath && name === 'not')) return nested.asTest(complex, lowering);
    return finds(
      ...nested.asPath(complex, !isPath && name === 'has' ? 'descendant' : 'self', lowering),
    );
  }

  /** An unknown pseudo-class drops the selector, unless a function turns up for it. */
  function forgiveOne(complex: Complex): Test {
    const [test, needed] = lowering.forgive(() => lowerOne(complex)) ?? [NEVER, []];
    const guards = needed.map((custom): Test => ({ kind: 'is-custom', name: custom }));
    return { kind: 'and', tests: [...guards, test] };
  }

  if (isCss && name === 'has' && isInsideHas) lowering.fail('":has()" cannot be nested', offset);
  if (isPath && name === 'has' && list.selectors.every(isCompound)) lowering.hasDoubtfulHas = true;
  const readsAsCss =
    name === 'not' ? isCompound : (complex: Complex) => !isInsideHas && isRelative(complex);
  if (name === 'any') lowering.useExtension(offset);
  if (!(isCss || isForgiving || list.selectors.every(readsAsCss))) lowering.isStandard = false;

  const lowerAll = (): Test => ({
    kind: 'or',
    tests: list.selectors.map(isForgiving ? forgiveOne : lowerOne),
  });
  if (name === 'has') return lowering.within('isInsideHas', lowerAll);
  return name === 'not' ? not(lowerAll()) : lowerAll();
}
