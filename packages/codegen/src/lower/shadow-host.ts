// Inside its shadow tree, the host is an element above the top ones that only `:host` matches.

import { lowerCase } from '@joyquery/core';
import type { Complex, Compound, Part } from '@joyquery/parser';
import { ALWAYS, finds, type Test } from '../plan';

export function isHostPseudoClass(part: Part): boolean {
  if (part.type !== 'pseudo-class') return false;
  const name = lowerCase(part.name);
  if (part.arguments === null) return name === 'host';
  const [argument, extra] = part.arguments;
  const [compound, more] = argument?.type === 'complex' ? argument.compounds : [];
  const isOneCompound = !extra && compound && !more && !compound.combinator && !compound.axis;
  return (name === 'host' || name === 'host-context') && Boolean(isOneCompound);
}

/** Whether the shadow host of an element's tree matches `compound`; `null` if it never can. */
export function lowerOnHost(compound: Compound, lower: (complex: Complex) => Test): Test | null {
  const { type } = compound.parts[0];
  if (type !== 'pseudo-class' && type !== 'logical') return null;
  const tests: Test[] = [];
  for (const part of compound.parts) {
    if (part.type === 'pseudo-class' && isHostPseudoClass(part)) {
      const test = part.arguments ? lower(part.arguments[0] as Complex) : ALWAYS;
      tests.push(finds({ axis: lowerCase(part.name) as 'host' | 'host-context', test }));
    } else if (part.type === 'logical' && (part.name === 'is' || part.name === 'where')) {
      const alone = part.list.selectors.filter(({ compounds }) => compounds.length === 1);
      const options = alone.flatMap(({ compounds }) => lowerOnHost(compounds[0], lower) ?? []);
      if (options.length === 0) return null;
      tests.push({ kind: 'or', tests: options });
    } else {
      return null;
    }
  }
  return { kind: 'and', tests };
}
