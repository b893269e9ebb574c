// Checks a shape and compiles its selectors, all before any is run.

import { SelectorError, type Options, type Program } from '@joyquery/core';
import { ProgramCache } from '@joyquery/runtime/engine';

export type Reading =
  | { readonly kind: 'text' }
  | { readonly kind: 'attribute'; readonly name: string }
  | { readonly kind: 'function'; readonly call: (element: object) => unknown }
  | { readonly kind: 'record'; readonly fields: readonly CompiledField[] };

export interface CompiledField {
  readonly name: string;
  readonly isList: boolean;
  /** `null` for the context itself. */
  readonly program: Program | null;
  readonly reading: Reading;
}

/** The shapes met so far, since one for a thread of replies holds itself. */
type Compiled = Map<object, CompiledField[]>;

const cache = /* @__PURE__ */ new ProgramCache('jquery');

/** Escapes are matched too, so that the `@` in `.\@md` is passed over. */
const ATTRIBUTE_SUFFIX = /\\[^]|@([^\s"'()[\],>]+)\s*$/g;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const inField = (path: string, reason: string): string =>
  `Field ${JSON.stringify(path)}: ${reason}`;

function splitAttribute(text: string): { selector: string; attribute?: string } {
  for (const { 1: name, index } of text.includes('@') ? text.matchAll(ATTRIBUTE_SUFFIX) : []) {
    if (name) return { selector: text.slice(0, index), attribute: name.replaceAll('\\', '') };
  }
  return { selector: text };
}

function programOf(selector: string, text: string, path: string, options: Options<never>): Program {
  try {
    const program = cache.get(selector, options, options.compiler_cache_max ?? undefined);
    program.bind?.(program, options.functions);
    return program;
  } catch (error) {
    if (!(error instanceof SelectorError)) throw error;
    // The last two lines are the excerpt and its caret.
    const reason = error.message.split('\n').slice(0, -2).join('\n');
    throw new SelectorError(inField(path, reason), text, error.offset);
  }
}

function readingOf(
  value: unknown,
  path: string,
  options: Options<never>,
  compiled: Compiled,
): Reading {
  if (value === undefined) return { kind: 'text' };
  if (typeof value === 'string' && value !== '') return { kind: 'attribute', name: value };
  if (typeof value === 'function') return { kind: 'function', call: value as () => unknown };
  if (!isObject(value)) {
    throw new TypeError(inField(path, "value must be an attribute's name, a function or a shape"));
  }
  return { kind: 'record', fields: compileShape(value, options, `${path}.`, compiled) };
}

function partsOf(field: unknown, path: string): { text: string; value?: unknown } {
  if (typeof field === 'string') return { text: field };
  if (isObject(field)) {
    const { selector, value, ...others } = field;
    if (typeof selector === 'string' && Object.keys(others).length === 0) {
      return { text: selector, value };
    }
  }
  const advice = isObject(field) ? '; a nested shape goes in value' : '';
  throw new TypeError(
    inField(path, `Expected a selector, {selector, value}, or an array of one of them${advice}`),
  );
}

/** `prefix` is the path of the enclosing field, for messages. */
export function compileField(
  name: string,
  field: unknown,
  options: Options<never>,
  prefix = '',
  compiled: Compiled = new Map(),
): CompiledField {
  const path = prefix + name;
  const isList = Array.isArray(field) && field.length === 1;
  const { text, value } = partsOf(isList ? field[0] : field, path);
  const { selector, attribute } = splitAttribute(text);
  if (attribute !== undefined && value !== undefined) {
    throw new TypeError(inField(path, `Expected @${attribute} or a value, not both`));
  }
  const isContext = selector.trim() === ':scope' || (attribute && selector.trim() === '');
  return {
    name,
    isList,
    program: isContext ? null : programOf(selector, text, path, options),
    reading: readingOf(attribute ?? value, path, options, compiled),
  };
}

export function compileShape(
  shape: unknown,
  options: Options<never>,
  prefix = '',
  compiled: Compiled = new Map(),
): CompiledField[] {
  if (!isObject(shape) || typeof shape.nodeType === 'number' || Symbol.iterator in shape) {
    throw new TypeError("The shape must be an object such as {title: 'h1'}, before the context");
  }
  let fields = compiled.get(shape);
  if (fields === undefined) {
    compiled.set(shape, (fields = []));
    for (const [name, field] of Object.entries(shape)) {
      fields.push(compileField(name, field, options, prefix, compiled));
    }
  }
  return fields;
}
