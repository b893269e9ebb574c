// The first steps of a path, as far as they keep to elements. The engine runs those as it does a
// selector: on the library's own host, or on its index.

import type { Path } from '@joyquery/codegen';
import type { SimpleStep } from '../analysis/simplify';
import { attributeTest } from './idioms';
import type { Lowering } from './lowering';
import { plainAttributeOf } from './node-tests';
import { countPlanSteps, lowerSteps } from './steps';

/** Only these axes mean the same to a selector whether the context is an element or a document. */
const DOWNWARD = ['child', 'descendant', 'descendant-or-self'];

export function countLeadingSteps(steps: SimpleStep[], lowering: Lowering): number {
  return DOWNWARD.includes(steps[0]?.axis) ? countPlanSteps(steps, 'elements', lowering) : 0;
}

/** The first `count` steps. Before an attribute step, they find only the elements that have it. */
export function lowerLeadingSteps(steps: SimpleStep[], count: number, lowering: Lowering): Path {
  const lowered = lowerSteps(steps.slice(0, count), 'elements', lowering);
  const name = plainAttributeOf(steps[count], lowering.rules);
  if (name !== null) lowered.push({ axis: 'self', test: attributeTest(name, 'present', '') });
  return { steps: lowered, isRelative: lowered[0].axis !== 'descendant' };
}
