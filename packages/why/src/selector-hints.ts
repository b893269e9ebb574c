// Tries small changes to a step that finds nothing, and reports those that make it find something.

import type { Dialect } from '@joyquery/core';
import { stringify, type Compound } from '@joyquery/parser';
import { childrenHints, elsewhereHints, inertHints } from './common-hints';
import {
  countOf,
  countWith,
  find,
  findWith,
  requiredParts,
  selectorWith,
  tests,
  textOf,
  type FailedStep,
} from './failed-step';
import { isTextTest, nearTexts, wantedText, withText } from './near-texts';
import { isSimple, respellings, spellingsOf, typeNamed } from './respellings';
import type { Hint } from './types';
import { elements, quoted } from './wording';

function* spellingHints(step: FailedStep, compound: Compound): Generator<Hint> {
  const { inventory, options } = step;
  for (const { part: simple, put } of requiredParts(compound)) {
    if (!isSimple(simple) || countOf(stringify(simple), inventory.top, options) > 0) continue;
    for (const { part, ...hint } of respellings(simple, inventory)) {
      const cure =
        part &&
        spellingsOf(part)
          .map(put)
          .find((one) => countWith(step, one) > 0);
      yield cure ? { ...hint, selector: selectorWith(step, cure) } : hint;
    }
  }
}

function* textHints(step: FailedStep, compound: Compound): Generator<Hint> {
  const { inventory, options } = step;
  for (const { part, owner, put } of requiredParts(compound)) {
    if (!isTextTest(part)) continue;
    const others = owner.parts.filter((other) => other !== part);
    const looser = {
      ...owner,
      parts: others.length > 0 ? others : [{ ...typeNamed(''), name: null }],
    };
    const candidates =
      owner === compound ? findWith(step, looser) : find(tests(looser), inventory.top, options);
    for (const text of nearTexts(part, inventory.texts(candidates))) {
      const cure = put(withText(part, text));
      if (countWith(step, cure) === 0) continue;
      const message = `No text fits ${quoted(wantedText(part))}, but one fits ${quoted(text)}.`;
      yield { kind: 'text', message, selector: selectorWith(step, cure) };
    }
  }
}

/** A field that starts with the selector of its records, as `.card h3` does under `.card`. */
function repeatedRecordHints({
  compounds,
  place,
  context,
  inventory,
  options,
}: FailedStep): Hint[] {
  if (!Array.isArray(context)) return [];
  const records = new Set<unknown>(context);
  const startTo = (end: number): string => textOf(compounds.slice(0, end + 1));
  const end = compounds.findIndex(
    (_, end) =>
      end >= place && find(startTo(end), inventory.top, options).some((one) => records.has(one)),
  );
  if (end < 0) return [];
  const rest = textOf(compounds.slice(end + 1));
  const selector = [rest, `:scope ${rest}`.trim()].find(
    (one) => countOf(one, context, options) > 0,
  );
  const message = `A field is relative to its record, and ${startTo(end)} is the record itself.`;
  return selector ? [{ kind: 'relative', message, selector }] : [];
}

/** `atom:link` is a valid selector, of an `<atom>` that is a `:link`. */
function unescapedNameHints(step: FailedStep, compound: Compound): Hint[] {
  const [type, pseudo, ...rest] = compound.parts;
  if (type.type !== 'type' || pseudo?.type !== 'pseudo-class') return [];
  const name = `${type.name}:${pseudo.name}`;
  if (!step.inventory.names().includes(name)) return [];
  const message = `:${pseudo.name} is read as a pseudo-class, and the document has <${name}>.`;
  const cures = spellingsOf(typeNamed(name)).map((part) => ({
    ...compound,
    parts: [part, ...rest],
  }));
  const selector = selectorWith(
    step,
    cures.find((one) => countWith(step, one) > 0) ?? cures.at(-1)!,
  );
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
    ...textHints(step, compound),
    ...repeatedRecordHints(step),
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
  const hasListing = starts.length > 0 || compound.parts[0].type === 'type';
  // Only a child step looks at the children alone. For any other they are a last resort.
  const isChildStep = starts.length > 0 && compound.combinator === '>';
  return isChildStep || (hasListing && hints.length === 0)
    ? [...hints, ...childrenHints(inventory, starts)]
    : hints;
}
