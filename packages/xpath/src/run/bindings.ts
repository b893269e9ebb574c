// The caller's variables and functions, looked up for the names that an expression uses.

import { SelectorError, suggestion } from '@joyquery/core';
import type { Syntax } from '../syntax/parse';
import { SIGNATURES, type ValueType } from '../syntax/signatures';
import { typeOfValue } from './conversions';
import type { Bindings, Evaluation, Value } from './evaluation';
import { fromPublic } from './public-values';

export interface Supplied {
  readonly variables?: object | null;
  readonly functions?: object | null;
}

/** Members of a class count, and those that every object has do not. */
function memberOf(source: object | null | undefined, name: string): unknown {
  if (!source || (name in Object.prototype && !Object.hasOwn(source, name))) return undefined;
  return (source as Record<string, unknown>)[name];
}

function adviceFor(name: string, known: object, option: string | undefined): string {
  const similar = suggestion(name, Object.keys(known));
  if (similar && similar !== name) return `: did you mean "${similar}"?`;
  return option ? `: give it in "${option}"` : '';
}

/**
 * Throws a `SelectorError` for the first name that nothing is supplied for. Without `supplied` the
 * user has no options to give, as in `document.evaluate`, so the message names none.
 */
export function checkNames(syntax: Syntax, supplied?: Supplied): void {
  const { variables, functions } = supplied ?? {};
  for (const { name, offset } of syntax.functions.values()) {
    if (typeof memberOf(functions, name) === 'function') continue;
    const advice = adviceFor(name, { ...SIGNATURES, ...functions }, supplied && 'functions');
    throw new SelectorError(`XPath 1.0 has no function ${name}()${advice}`, syntax.text, offset);
  }
  for (const { name, offset } of syntax.variables.values()) {
    if (memberOf(variables, name) != null) continue;
    const advice = adviceFor(name, variables ?? {}, supplied && 'variables');
    throw new SelectorError(`The variable $${name} has no value${advice}`, syntax.text, offset);
  }
}

export function variableTypesOf(syntax: Syntax, { variables }: Supplied): Map<string, ValueType> {
  const typeOf = (name: string): ValueType => typeOfValue(memberOf(variables, name) as Value);
  return new Map(Array.from(syntax.variables.keys(), (name) => [name, typeOf(name)]));
}

/** For names that have passed `checkNames`. `null` if the expression uses none. */
export function bind(syntax: Syntax, supplied: Supplied, evaluation: Evaluation): Bindings | null {
  if (syntax.variables.size + syntax.functions.size === 0) return null;
  const { variables, functions } = supplied;
  const valueOf = (name: string) =>
    fromPublic(memberOf(variables, name), evaluation, `The variable $${name}`);
  const functionOf = (name: string) => (memberOf(functions, name) as () => unknown).bind(functions);
  return {
    variables: new Map(Array.from(syntax.variables.keys(), (name) => [name, valueOf(name)])),
    functions: new Map(Array.from(syntax.functions.keys(), (name) => [name, functionOf(name)])),
  };
}
