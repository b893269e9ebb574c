// `:is`, `:where`, `:not`, `:has` and `:any`: where the dialects differ.

import { isPseudoElement, type Complex, type LogicalPseudoClass } from '@joyquery/parser';
import { NEVER, not, type Test } from '../plan';
import { lowerAsTest } from './lower';
import type { Lowering } from './lowering';
import { findsWithPositions } from './positions';
import { isRelative, skipsSelf, usesPathSyntax } from './shapes';
import { lowerSteps } from './steps';

/** Notes where the joyquery dialect gives an argument of `:has()` or `:not()` a meaning of its own. */
function compareWithCss(name: 'has' | 'not', complex: Complex, lowering: Lowering): void {
  if (isRelative(complex) || (name === 'not' && complex.compounds.length === 1)) return;
  lowering.isStandard = false;
  if (usesPathSyntax(complex) || (name === 'has' && skipsSelf(complex))) return;
  lowering.ambiguities.push({ name, offset: complex.offset });
}

export function lowerLogical(part: LogicalPseudoClass, lowering: Lowering): Test {
  const { name, list, offset } = part;
  const isForgiving = name === 'is' || name === 'where';
  const startsAtSelf = name === 'any' || (!isForgiving && lowering.dialect === 'joyquery');

  function lowerOne(complex: Complex): Test {
    const pseudoElement = complex.compounds.at(-1)!.parts.find(isPseudoElement);
    if (pseudoElement) lowering.fail(`":${name}()" takes no pseudo-element`, pseudoElement.offset);
    if (startsAtSelf && name !== 'any') compareWithCss(name, complex, lowering);
    if (name !== 'has' && (!startsAtSelf || isRelative(complex)))
      return lowerAsTest(complex, lowering);
    return findsWithPositions(lowerSteps(complex, startsAtSelf ? 'self' : 'descendant', lowering));
  }

  /** An unknown pseudo-class drops the selector, unless a function turns up for it. */
  function forgiveOne(complex: Complex): Test {
    const [test, needed] = lowering.forgive(() => lowerOne(complex)) ?? [NEVER, []];
    const guards = needed.map((custom): Test => ({ kind: 'is-custom', name: custom }));
    return { kind: 'and', tests: [...guards, test] };
  }

  if (name === 'has' && lowering.isInsideHas) {
    if (lowering.isCss) lowering.fail('":has()" cannot be nested', offset);
    lowering.useExtension(offset);
  }
  if (name === 'any') lowering.useExtension(offset);

  const lowerAll = (): Test => ({
    kind: 'or',
    tests: list.selectors.map(isForgiving ? forgiveOne : lowerOne),
  });
  if (name === 'has') return lowering.within('isInsideHas', lowerAll);
  return name === 'not' ? not(lowerAll()) : lowerAll();
}
