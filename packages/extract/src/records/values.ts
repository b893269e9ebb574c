// The value of a compiled field under one context.

import { applyFilters, type Surroundings } from '../filters/filters';
import { setKey } from '../keys';
import type { Page } from '../page/page';
import type { Alternative, CompiledField } from '../fields/compiled';
import { callForField, labelOf } from '../errors';
import { isLeaf, type Match } from '../page/finder';
import { elementAt, readLeaf } from './xpath-matches';

export const isNothing = (value: unknown): boolean =>
  value == null || (Array.isArray(value) && value.length === 0);

function recordAt(page: Page, fields: readonly CompiledField[], context: object): object {
  const record = {};
  for (const field of fields) setKey(record, field.name, valueOf(page, field, context));
  return record;
}

function read(page: Page, field: CompiledField, { reading }: Alternative, match: Match): unknown {
  if (reading.kind === 'record') return recordAt(page, reading.fields, match as object);
  if (reading.kind === 'callback') {
    // The function may change the tree.
    page.refresh();
    return callForField(field.path, reading.call, match as object);
  }
  const hasFallback = field.alternatives.length > 1;
  if (typeof match !== 'object' || isLeaf(match)) {
    return readLeaf(page, reading, match, hasFallback);
  }
  const element = page.host.unwrap(match);
  switch (reading.kind) {
    case 'text':
      return page.text(element, reading.isTidy);
    case 'own-text':
      return page.ownText(element, reading.isTidy);
    case 'next-text':
      return page.nextText(element, reading.isTidy);
    case 'attribute':
      return page.attribute(element, reading.name, hasFallback);
  }
}

const surroundingsOf = (page: Page, match: Match, context: object): Surroundings => ({
  absolute: (url) => page.absolute(url),
  decimalMark: () => page.decimalMarkAt(elementAt(page, match, context)),
});

function filtered(
  page: Page,
  field: CompiledField,
  alternative: Alternative,
  match: Match,
  context: object,
): unknown {
  const value = read(page, field, alternative, match);
  const { filters } = alternative;
  if (filters.length === 0) return value;
  return applyFilters(filters, value, surroundingsOf(page, match, context));
}

function converted({ conversions, path }: CompiledField, input: unknown): unknown {
  let value = input;
  if (value === null || conversions.length === 0) return value;
  for (const conversion of conversions) value = callForField(path, conversion, value);
  return value;
}

function firstValue(page: Page, field: CompiledField, context: object): unknown {
  const { alternatives } = field;
  for (const alternative of alternatives) {
    const match = page.finder.first(alternative.source, context);
    const value = match === null ? null : filtered(page, field, alternative, match, context);
    if (alternatives.length === 1 || !(value === '' || isNothing(value))) {
      return converted(field, value);
    }
  }
  return null;
}

/** Without the matches that lack the attribute or defeat a filter. What a function returns is kept. */
function everyValue(page: Page, field: CompiledField, context: object): unknown[] {
  for (const alternative of field.alternatives) {
    const keepsNull = alternative.reading.kind === 'callback';
    const values: unknown[] = [];
    for (const match of page.finder.all(alternative.source, context)) {
      const value = filtered(page, field, alternative, match, context);
      if (value !== null || keepsNull) values.push(converted(field, value));
    }
    if (values.length > 0) return values;
  }
  return [];
}

/** No tree is as deep: a shape that holds itself has come back to an element that it is reading. */
const MAX_DEPTH = 1_000_000;

/** Yields where it would call itself, and is resumed with the result. */
type Nesting = Generator<Nesting, unknown, unknown>;

function* nestedValue(page: Page, field: CompiledField, context: object): Nesting {
  const records: unknown[] = [];
  for (const { source, reading } of field.alternatives) {
    if (records.length > 0 || reading.kind !== 'record') break;
    const { finder } = page;
    const matches = field.isList ? finder.all(source, context) : [finder.first(source, context)];
    for (const match of matches as (object | null)[]) {
      if (match === null) continue;
      const record = {};
      for (const inner of reading.fields) {
        const isNested = inner.alternatives[0].reading.kind === 'record';
        const value = isNested
          ? yield nestedValue(page, inner, match)
          : valueOf(page, inner, match);
        setKey(record, inner.name, value);
      }
      records.push(converted(field, record));
    }
  }
  return field.isList ? records : records.length > 0 ? records[0] : null;
}

/** A thread of replies may be of any depth, so its records are read on a stack of their own. */
function recursiveValue(page: Page, field: CompiledField, context: object): unknown {
  let result: unknown;
  for (const open = [nestedValue(page, field, context)]; open.length > 0;) {
    const step = open[open.length - 1].next(result);
    if (step.done) {
      result = step.value;
      open.pop();
    } else if (open.push(step.value) > MAX_DEPTH) {
      throw new RangeError(`${labelOf(field.path)}: The shape holds itself without end`);
    }
  }
  return result;
}

export function valueOf(page: Page, field: CompiledField, context: object): unknown {
  if (field.mayRecur) return recursiveValue(page, field, context);
  return field.isList ? everyValue(page, field, context) : firstValue(page, field, context);
}
