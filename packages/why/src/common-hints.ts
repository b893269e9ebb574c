// The hints that selectors and XPath share.

import type { Inventory } from './inventory';
import type { Hint } from './types';
import { elements, listed } from './wording';

const WHY_INERT = {
  noscript: 'which is text to a browser that runs scripts',
  template: 'whose contents are not searched',
} as const;

/** `countIn` gives the number of elements under a root that fit the failed step. */
export function inertHints(inventory: Inventory, countIn: (root: object) => number): Hint[] {
  const counts = { noscript: 0, template: 0 };
  for (const { container, root } of inventory.inertTrees()) counts[container] += countIn(root);
  return (['noscript', 'template'] as const)
    .filter((kind) => counts[kind] > 0)
    .map((kind) => ({
      kind,
      message: `The step fits ${elements(counts[kind])} inside <${kind}>, ${WHY_INERT[kind]}.`,
    }));
}

export function elsewhereHints(count: number): Hint[] {
  if (count === 0) return [];
  return [{ kind: 'elsewhere', message: `The step fits ${elements(count)} elsewhere.` }];
}

const tag = (name: string): string => `<${name}>`;

/** The last resort: what there is where the step looked. No `starts` stands for the document. */
export function childrenHints(inventory: Inventory, starts: readonly object[]): Hint[] {
  if (starts.length === 0) {
    const message = `The document's commonest elements are ${listed(inventory.names().map(tag))}.`;
    return [{ kind: 'children', message }];
  }
  const names = inventory.childNames(starts).map(tag);
  const message =
    names.length > 0
      ? `The step starts from elements whose children are ${listed(names)}.`
      : 'The step starts from elements that have no child element.';
  return [{ kind: 'children', message }];
}
