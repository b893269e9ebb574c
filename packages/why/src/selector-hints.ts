// Tries small changes to a step that finds nothing, and reports those that make it find something.

import { SelectorError, type Dialect } from '@joyquery/core';
import { stringify, type Compound, type Part } from '@joyquery/parser';
import { selectAll } from '@joyquery/runtime';
import { childrenHints, elsewhereHints, inertHints } from './common-hints';
import type { Inventory } from './inventory';
import { respellings, typeNamed, type Simple } from './respellings';
import type { Hint, WhyOptions } from './types';
import { elements } from './wording';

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
function countOf(selector: string, context: object, options: WhyOptions): number {
  try {
    return selectAll(selector, context, options).length;
  } catch (error) {
    if (error instanceof SelectorError) return 0;
    throw error;
  }
}

/** What the path finds up to the failed step, with `compound` in its place. */
function countWith({ compounds, place, context, options }: FailedStep, compound: Compound): number {
  return countOf(textOf([...compounds.slice(0, place), compound]), context, options);
}

const selectorWith = ({ compounds, place }: FailedStep, compound: Compound): string =>
  textOf(compounds.with(place, compound));

const tests = ({ parts }: Compound): string => parts.map(stringify).join('');

/** Each simple selector that must match, also inside `:has()` or `:is()`, and how to replace it. */
function* simpleParts(compound: Compound): Generator<[Simple, (other: Part) => Compound]> {
  for (const [place, part] of compound.parts.entries()) {
    const put = (other: Part): Compound => ({
      ...compound,
      parts: compound.parts.with(place, other),
    });
    if (['type', 'class', 'id', 'attribute'].includes(part.type)) yield [part as Simple, put];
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
        for (const [simple, putSimple] of simpleParts(inner)) {
          yield [simple, (other) => putInner(putSimple(other))];
        }
      }
    }
  }
}

function* spellingHints(step: FailedStep, compound: Compound): Generator<Hint> {
  const { inventory, options } = step;
  for (const [simple, put] of simpleParts(compound)) {
    if (countOf(stringify(simple), inventory.top, options) > 0) continue;
    for (const { part, ...hint } of respellings(simple, inventory)) {
      const isCure = part && countWith(step, put(part)) > 0;
      yield isCure ? { ...hint, selector: selectorWith(step, put(part)) } : hint;
    }
  }
}

/** `atom:link` is a valid selector, of an `<atom>` that is a `:link`. */
function unescapedNameHints(step: FailedStep, compound: Compound): Hint[] {
  const [type, pseudo, ...rest] = compound.parts;
  if (type.type !== 'type' || pseudo?.type !== 'pseudo-class') return [];
  const name = `${type.name}:${pseudo.name}`;
  if (!step.inventory.names().includes(name)) return [];
  const message = `:${pseudo.name} is read as a pseudo-class, and the document has <${name}>.`;
  const selector = selectorWith(step, { ...compound, parts: [typeNamed(name), ...rest] });
  return [{ kind: 'prefix', message, selector }];
}

function* dialectHints(step: FailedStep, compound: Compound): Generator<Hint> {
  for (const dialect of ['css', 'jquery', 'joyquery'] satisfies Dialect[]) {
    if (dialect === step.options.dialect) continue;
    const count = countWith({ ...step, options: { ...step.options, dialect } }, compound);
    if (count === 0) continue;
    const message = `In the ${dialect} dialect the step finds ${elements(count)}.`;
    return yield { kind: 'dialect', message, dialect };
  }
}

function combinatorHints(step: FailedStep, compound: Compound): Hint[] {
  const { combinator, axis } = compound;
  if (axis || (combinator !== '>' && combinator !== '+')) return [];
  const looser: Compound = { ...compound, combinator: combinator === '>' ? ' ' : '~' };
  const count = countWith(step, looser);
  if (count === 0) return [];
  const where = combinator === '>' ? 'deeper than the children' : 'among the later siblings';
  const message = `The step fits ${elements(count)} ${where}.`;
  return [{ kind: 'combinator', message, selector: selectorWith(step, looser) }];
}

function* droppedTestHints(step: FailedStep, compound: Compound): Generator<Hint> {
  const { parts } = compound;
  for (const part of parts.length > 1 ? parts : []) {
    const looser = { ...compound, parts: parts.filter((other) => other !== part) };
    const count = countWith(step, looser);
    if (count === 0) continue;
    const message = `Without ${stringify(part)} the step finds ${elements(count)}.`;
    yield { kind: 'test', message, selector: selectorWith(step, looser) };
  }
}

export function hintsFor(step: FailedStep): Hint[] {
  const { compounds, place, starts, inventory, options } = step;
  const compound = compounds[place];
  const countIn = (root: object): number => countOf(tests(compound), root, options);
  const causes = [
    ...unescapedNameHints(step, compound),
    ...spellingHints(step, compound),
    ...inertHints(inventory, countIn),
    ...dialectHints(step, compound),
    ...combinatorHints(step, compound),
  ];
  if (causes.some(({ kind, selector }) => selector ?? kind === 'dialect')) return causes;
  const hints = [
    ...causes,
    ...droppedTestHints(step, compound),
    ...elsewhereHints(countIn(inventory.top)),
  ];
  // The commonest names of the document are no help to a first step that asks for a class.
  const isNameUnexplained = hints.length === 0 && compound.parts[0].type === 'type';
  return starts.length > 0 || isNameUnexplained
    ? [...hints, ...childrenHints(inventory, starts)]
    : hints;
}
