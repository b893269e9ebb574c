// Checks a shape and compiles its selectors, all before any is run.

import { isXPath, type Options } from '@joyquery/core';
import { compileFilter } from '../filters/filters';
import type { Alternative, CompiledField, Reading } from './compiled';
import { labelOf, mistakeIn, shownIn, unknownName } from '../errors';
import { CONTEXT, selectorSource, xpathSource, type Source } from './sources';
import { splitField, type Piece } from './split';
import { splitSuffix, type Suffix } from './suffix';

interface Descriptor {
  readonly selector: string;
  readonly value?: unknown;
  readonly transform?: unknown;
}

interface Compilation {
  readonly options: Options<never>;
  /** The shapes met so far, since one for a thread of replies holds itself. */
  readonly shapes: Map<object, CompiledField[]>;
}

const KEYS = ['selector', 'value', 'transform'];
const NESTING = 'a nested shape goes in value';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isConversion = (value: unknown): boolean => value === Number || value === String;

function descriptorOf(field: unknown, path: string): Descriptor {
  if (typeof field === 'string') return { selector: field };
  const unknownKey = isObject(field)
    ? Object.keys(field).find((key) => !KEYS.includes(key))
    : undefined;
  if (unknownKey !== undefined) {
    const advice = `the keys are ${KEYS.join(', ')}, and ${NESTING}`;
    throw mistakeIn(path, unknownName('key', unknownKey, KEYS, advice));
  }
  if (!isObject(field) || typeof field.selector !== 'string') {
    throw mistakeIn(path, 'Expected a selector, {selector, value}, or an array of one of them');
  }
  if (field.transform !== undefined && typeof field.transform !== 'function') {
    throw mistakeIn(path, 'transform must be a function');
  }
  return field as unknown as Descriptor;
}

/** `undefined` where `value` leaves it to the selector to say what is read. */
function readingOf(value: unknown, path: string, compilation: Compilation): Reading | undefined {
  if (value === undefined || isConversion(value)) return undefined;
  if (typeof value === 'string' && value !== '') return { kind: 'attribute', name: value };
  if (typeof value === 'function') return { kind: 'callback', call: value as () => unknown };
  if (isObject(value)) return { kind: 'record', fields: fieldsOf(value, `${path}.`, compilation) };
  throw mistakeIn(path, "value must be an attribute's name, a function or a shape");
}

function compileHead(
  { text, offset }: Piece,
  field: string,
  options: Options<never>,
): { source: Source; suffix?: Suffix } {
  try {
    if (isXPath(text)) return { source: xpathSource(text, options) };
    const { selector, suffix } = splitSuffix(text, options.dialect ?? 'jquery');
    const isOfContext = suffix !== undefined && selector.trim() === '';
    return { source: isOfContext ? CONTEXT : selectorSource(selector, options), suffix };
  } catch (error) {
    throw shownIn(field, offset, error);
  }
}

/** The part of a field's text that leaves no element for `value` to read. */
function rivalOf(
  given: Reading,
  source: Source,
  suffix: Suffix | undefined,
  hasFilters: boolean,
): string | null {
  if (suffix) return suffix.kind === 'attribute' ? `@${suffix.name}` : 'a text';
  if (source.language === 'xpath' && source.xpath.type !== 'nodes') return `a ${source.xpath.type}`;
  return hasFilters && given.kind !== 'attribute' ? 'a filter' : null;
}

/** `given` is the reading that the field's `value` asks for. */
function alternativesOf(
  field: string,
  given: Reading | undefined,
  path: string,
  options: Options<never>,
): Alternative[] {
  try {
    return splitField(field, options.dialect ?? 'jquery').map((written) => {
      const { source, suffix } = compileHead(written.head, field, options);
      const filters = written.filters.map((call) => compileFilter(call, field));
      const rival = given && rivalOf(given, source, suffix, filters.length > 0);
      if (rival) {
        throw mistakeIn(
          path,
          `Expected ${rival} or a value, not both; transform gets what is read`,
        );
      }
      const isTidy = !filters[0]?.readsUntidied;
      const reading =
        given ?? (suffix?.kind === 'attribute' ? suffix : { kind: suffix?.kind ?? 'text', isTidy });
      const stages = [written.head, ...written.filters].map(({ text }) => text.trim());
      return { source, reading, filters, stages };
    });
  } catch (error) {
    throw shownIn(field, 0, error, labelOf(path));
  }
}

function compileField(
  name: string,
  field: unknown,
  path: string,
  compilation: Compilation,
): CompiledField {
  const isList = Array.isArray(field) && field.length === 1;
  const { selector, value, transform } = descriptorOf(isList ? field[0] : field, path);
  const mayRecur = isObject(value) && compilation.shapes.has(value);
  const given = readingOf(value, path, compilation);
  const conversions = (isConversion(value) ? [value] : []) as ((value: unknown) => unknown)[];
  if (transform) conversions.push(transform as () => unknown);
  const alternatives = alternativesOf(selector, given, path, compilation.options);
  return { name, path, isList, mayRecur, alternatives, conversions };
}

/** `prefix` is the path of the enclosing field. */
function fieldsOf(shape: unknown, prefix: string, compilation: Compilation): CompiledField[] {
  const isMap = shape instanceof Map;
  if (
    !isObject(shape) ||
    typeof shape.nodeType === 'number' ||
    (Symbol.iterator in shape && !isMap)
  ) {
    throw new TypeError("The shape must be an object such as {title: 'h1'}, before the context");
  }
  let fields = compilation.shapes.get(shape);
  if (fields === undefined) {
    compilation.shapes.set(shape, (fields = []));
    for (const [name, field] of isMap ? shape : Object.entries(shape)) {
      fields.push(compileField(name, field, prefix + name, compilation));
    }
  }
  return fields;
}

/** The commands give a `Map`, in which a name such as "2024" keeps its place. */
export function compileShape(shape: unknown, options: Options<never>): CompiledField[] {
  return fieldsOf(shape, '', { options, shapes: new Map() });
}
