// AST to paths. The dialect ends here.

import type { Axis, Complex, Part, SelectorList } from '@joyquery/parser';
import { inverse, isSetStep } from '../axes';
import { ALWAYS, and, fact, finds, NEVER, not, or, type Path, type Step, type Test } from '../plan';
import { lowerLogical } from './logical';
import type { Lowering } from './lowering';
import { lowerAttribute, lowerType } from './names';
import { findsWithPositions, positionsToWindows } from './positions';
import { lowerPseudoClass } from './pseudo-class';
import { lowerOnHost } from './shadow-host';
import {
  descendsFromScope,
  isPastBrowsers,
  isRelative,
  startsAtScope,
  usesPathSyntax,
} from './shapes';
import { lowerSteps } from './steps';

export function lower(list: SelectorList, lowering: Lowering): Path[] {
  return list.selectors.map((complex) => {
    if (lowering.isCss && complex.compounds[0].combinator) {
      lowering.fail('Expected a selector before the combinator, such as ":scope"', complex.offset);
    }
    const steps = fromContext(complex, stepsOf(complex, lowering), lowering);
    return { steps, isRelative: isRelative(complex) };
  });
}

const stepsOf = (complex: Complex, lowering: Lowering): Step[] =>
  lowerSteps(complex, startsAtScope(complex) ? 'self' : 'descendant', lowering);

/** Takes the steps from the first position on out of `steps`. */
function splitOffPositions(steps: Step[]): Step[] {
  const first = steps.findIndex(isSetStep);
  return first < 0 ? [] : steps.splice(first);
}

/** The meaning at the top level. */
function fromContext(complex: Complex, steps: Step[], lowering: Lowering): Step[] {
  if (steps.length === 1 && steps[0].axis === 'descendant') return steps;
  const rest = splitOffPositions(steps);
  const isPath = lowering.isCss
    ? descendsFromScope(complex)
    : steps.length === 1 || lowerOnHost(complex.compounds[0], () => ALWAYS) === null;
  if (!usesPathSyntax(complex)) {
    if (!isPath) {
      steps = [{ axis: 'descendant', test: outwards(complex, steps, lowering) }];
    } else if (rest.length > 0 && steps.length > 1 && steps[0].axis === 'descendant') {
      // As one step it finds its set in order, and `ul li:first` can stop at the first.
      steps = [{ axis: 'descendant', test: { kind: 'reached', steps } }];
    }
  }
  return rest.length > 0 ? positionsToWindows(steps.concat(rest)) : steps;
}

/** Standard CSS: the element passes the last step's test, and the others are found from it. */
function outwards({ compounds }: Complex, steps: readonly Step[], lowering: Lowering): Test {
  if (steps.length === 1) return steps[0].test;
  const back: Step[] = [];
  for (let place = steps.length - 1; place > 0; place--) {
    back.push({ axis: inverse(steps[place].axis as Axis), test: steps[place - 1].test });
  }
  const { axis } = back[back.length - 1];
  const onHost = lowerOnHost(compounds[0], (complex) => lowerAsTest(complex, lowering));
  if (onHost && (axis === 'parent' || axis === 'ancestor')) {
    const isPlaced = axis === 'parent' ? not(finds({ axis, test: ALWAYS })) : ALWAYS;
    const second = and(steps[1].test, or(finds(back.pop()!), and(isPlaced, onHost)));
    if (back.length === 0) return second;
    back.push({ ...back.pop()!, test: second });
  }
  return and(steps[steps.length - 1].test, { kind: 'finds', steps: back });
}

/** The meaning inside `:is()`. */
export function lowerAsTest(complex: Complex, lowering: Lowering): Test {
  if (isRelative(complex)) {
    lowering.useExtension(complex.offset);
    return findsWithPositions(lowerSteps(complex, 'self', lowering));
  }
  const steps = stepsOf(complex, lowering);
  return usesPathSyntax(complex) || steps.length > complex.compounds.length
    ? { kind: 'reached', steps: fromContext(complex, steps, lowering) }
    : outwards(complex, steps, lowering);
}

/** The meaning inside `:not()` with positions: they count among the elements that it is given. */
export function lowerAsFilter(complex: Complex, lowering: Lowering): Step[] {
  const steps = stepsOf(complex, lowering);
  const rest = splitOffPositions(steps);
  const test: Test = usesPathSyntax(complex)
    ? { kind: 'reached', steps }
    : outwards(complex, steps, lowering);
  return [{ axis: 'self', test }, ...rest];
}

export function lowerPart(part: Part, lowering: Lowering): Test {
  switch (part.type) {
    case 'class':
    case 'id':
      return { kind: part.type, name: part.name };
    case 'type':
      return lowerType(part, lowering);
    case 'attribute':
      return lowerAttribute(part, lowering);
    case 'nesting':
      return fact('scope');
    case 'window':
      return ALWAYS;
    case 'pseudo-element':
      return NEVER;
    case 'pseudo-class':
      return lowerPseudoClass(part, lowering);
    case 'logical':
      return lowerLogical(part, lowering);
    case 'nth': {
      const { name, a, b, of } = part;
      if (isPastBrowsers(part)) lowering.isStandard = false;
      const among: Test | 'type' | 'all' = of
        ? { kind: 'or', tests: of.selectors.map((complex) => lowerAsTest(complex, lowering)) }
        : name.endsWith('type')
          ? 'type'
          : 'all';
      return { kind: 'position', a, b, fromEnd: name.includes('last'), among };
    }
  }
}
