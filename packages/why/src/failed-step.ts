// A step that finds nothing, and the means to try another in its place.

import { SelectorError } from '@joyquery/core';
import { stringify, type Compound, type Part } from '@joyquery/parser';
import { selectAll } from '@joyquery/runtime';
import type { Inventory } from './inventory';
import type { WhyOptions } from './types';

export interface FailedStep {
  readonly compounds: readonly Compound[];
  /** The index of the compound that finds nothing. */
  readonly place: number;
  /** The elements that it starts from; none if it starts from the document. */
  readonly starts: readonly object[];
  readonly context: object;
  readonly inventory: Inventory;
  readonly options: WhyOptions;
}

export const textOf = (compounds: readonly Compound[]): string =>
  stringify({ type: 'complex', offset: 0, compounds });

/** A changed selector may be invalid, as `> a` is in the `css` dialect. It then finds nothing. */
export function find(selector: string, context: object, options: WhyOptions): object[] {
  try {
    return selectAll(selector, context, options);
  } catch (error) {
    if (error instanceof SelectorError) return [];
    throw error;
  }
}

export const countOf = (selector: string, context: object, options: WhyOptions): number =>
  find(selector, context, options).length;

/** What the path finds up to the failed step, with `compound` in its place. */
export function findWith(
  { compounds, place, context, options }: FailedStep,
  compound: Compound,
): object[] {
  return find(textOf([...compounds.slice(0, place), compound]), context, options);
}

export const countWith = (step: FailedStep, compound: Compound): number =>
  findWith(step, compound).length;

export const selectorWith = ({ compounds, place }: FailedStep, compound: Compound): string =>
  textOf(compounds.with(place, compound));

export const tests = ({ parts }: Compound): string => parts.map(stringify).join('');

interface RequiredPart {
  readonly part: Part;
  /** The compound that it is written in. */
  readonly owner: Compound;
  /** The whole step, with `other` in place of the part. */
  readonly put: (other: Part) => Compound;
}

/** Each part that must match, also inside `:has()` or `:is()`. */
export function* requiredParts(compound: Compound): Generator<RequiredPart> {
  for (const [place, part] of compound.parts.entries()) {
    const put = (other: Part): Compound => ({
      ...compound,
      parts: compound.parts.with(place, other),
    });
    yield { part, owner: compound, put };
    if (part.type !== 'logical' || part.name === 'not') continue;
    const { list } = part;
    for (const [choice, complex] of list.selectors.entries()) {
      for (const [step, inner] of complex.compounds.entries()) {
        const putInner = (other: Compound): Compound => {
          const changed = { ...complex, compounds: complex.compounds.with(step, other) };
          return put({
            ...part,
            list: { ...list, selectors: list.selectors.with(choice, changed) },
          });
        };
        for (const nested of requiredParts(inner)) {
          yield { ...nested, put: (other) => putInner(nested.put(other)) };
        }
      }
    }
  }
}
