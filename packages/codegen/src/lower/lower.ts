// AST to paths. The dialect ends here.

import type { Axis, Complex, Compound, Part, SelectorList } from '@joyquery/parser';
import { COMBINATOR_AXES, inverse } from '../axes';
import { ALWAYS, and, fact, finds, NEVER, not, or, type Path, type Step, type Test } from '../plan';
import { lowerLogical } from './logical';
import type { Lowering, Nested } from './lowering';
import { lowerAttribute, lowerType } from './names';
import { lowerPseudoClass } from './pseudo-class';
import { lowerOnHost } from './shadow-host';
import { descendsFromScope, isRelative, isWindow, startsAtScope, usesPathSyntax } from './shapes';

export function lower(list: SelectorList, lowering: Lowering): Path[] {
  return list.selectors.map((complex) => {
    const { compounds, offset } = complex;
    if (lowering.isCss && compounds[0].combinator) {
      lowering.fail('Expected a selector before the combinator, such as ":scope"', offset);
    }
    const isPath = lowering.isCss
      ? descendsFromScope(complex)
      : compounds.length === 1 || lowerOnHost(compounds[0], () => ALWAYS) === null;
    const steps: Step[] =
      isPath || usesPathSyntax(complex)
        ? lowerFromContext(complex, lowering)
        : [{ axis: 'descendant', test: lowerOutwards(complex, lowering) }];
    return { steps, isRelative: isRelative(complex) };
  });
}

function lowerPath(complex: Complex, firstAxis: Axis, lowering: Lowering): Step[] {
  if (usesPathSyntax(complex)) lowering.useExtension(complex.offset);
  return complex.compounds.map((compound): Step => {
    const { axis: explicit, combinator, parts } = compound;
    const axis = explicit ?? (combinator ? COMBINATOR_AXES[combinator] : firstAxis);
    const test = lowerCompound(compound, lowering);
    if (!parts.some(isWindow)) return { axis, test };
    const counts = { from: 1, limit: Infinity };
    for (const part of parts) if (part.type === 'window') counts[part.name] = part.count;
    const from = Math.max(1, counts.from);
    return { axis, test, window: { from, to: from + counts.limit - 1 } };
  });
}

function lowerFromContext(complex: Complex, lowering: Lowering): Step[] {
  return lowerPath(complex, startsAtScope(complex) ? 'self' : 'descendant', lowering);
}

/** Standard CSS: the element is the last compound, and the others are found from it. */
function lowerOutwards({ compounds }: Complex, lowering: Lowering): Test {
  const tests = compounds.map((compound) => lowerCompound(compound, lowering));
  if (tests.length === 1) return tests[0];
  const steps = compounds.slice(1).map(({ combinator }, place): Step => ({
    axis: inverse(COMBINATOR_AXES[combinator!]),
    test: tests[place],
  }));

  const { axis } = steps[0];
  const onHost = lowerOnHost(compounds[0], (complex) => lowerAsTest(complex, lowering));
  if (onHost && (axis === 'parent' || axis === 'ancestor')) {
    const isPlaced = axis === 'parent' ? not(finds({ axis, test: ALWAYS })) : ALWAYS;
    tests[1] = and(tests[1], or(finds(steps.shift()!), and(isPlaced, onHost)));
    if (steps.length > 0) steps[0] = { ...steps[0], test: tests[1] };
  }
  return and(tests.at(-1)!, finds(...steps.reverse()));
}

/** The meaning inside `:is()`. */
function lowerAsTest(complex: Complex, lowering: Lowering): Test {
  if (isRelative(complex)) {
    lowering.useExtension(complex.offset);
    return finds(...lowerPath(complex, 'self', lowering));
  }
  if (usesPathSyntax(complex))
    return { kind: 'reached', steps: lowerFromContext(complex, lowering) };
  return lowerOutwards(complex, lowering);
}

const NESTED: Nested = { asTest: lowerAsTest, asPath: lowerPath };

function lowerCompound({ parts }: Compound, lowering: Lowering): Test {
  if (parts.length === 1) return lowerPart(parts[0], lowering);
  return { kind: 'and', tests: parts.map((part) => lowerPart(part, lowering)) };
}

function lowerPart(part: Part, lowering: Lowering): Test {
  switch (part.type) {
    case 'type':
      return lowerType(part, lowering);
    case 'id':
    case 'class':
      return { kind: part.type, name: part.name };
    case 'attribute':
      return lowerAttribute(part, lowering);
    case 'nesting':
      return fact('scope');
    case 'window':
      return ALWAYS;
    case 'pseudo-element':
      return NEVER;
    case 'pseudo-class':
      return lowerPseudoClass(part, lowering, NESTED);
    case 'logical':
      return lowerLogical(part, lowering, NESTED);
    case 'nth': {
      const { name, a, b, of } = part;
      const among: Test | 'type' | 'all' = of
        ? { kind: 'or', tests: of.selectors.map((complex) => lowerAsTest(complex, lowering)) }
        : name.endsWith('type')
          ? 'type'
          : 'all';
      return { kind: 'position', a, b, fromEnd: name.includes('last'), among };
    }
  }
}
