// Finds the user's functions at each call, so that compiled code never depends on them.

import {
  SelectorError,
  suggestion,
  type BoundFunctions,
  type Program,
  type PseudoClassUse,
  type Query,
} from '@joyquery/core';
import { globals } from '../globals';

type Callable = (...args: unknown[]) => unknown;

export const underscored = (name: string): string => name.replaceAll('-', '_');

/** Inherited members count, for the sake of class instances, but not those of every object. */
export function member(source: object, key: string): unknown {
  if (key in Object.prototype && !Object.hasOwn(source, key)) return undefined;
  return (source as Record<string, unknown>)[key];
}

function invalid(selector: string, use: PseudoClassUse, sources: object[]): SelectorError {
  const names = sources.flatMap(Object.keys).filter((key) => !key.includes('.'));
  if (use.name.includes('-') && names.includes(use.name)) {
    const advice = `; name the function ${underscored(use.name)}`;
    return new SelectorError(use.problem + advice, selector, use.offset);
  }
  const known = [...names.map((key) => key.replaceAll('_', '-')), use.similar ?? ''];
  const similar = use.similar !== undefined && suggestion(use.name, known);
  const advice = similar ? `; did you mean ":${similar}"?` : use.cure ? '.' : '';
  return new SelectorError(
    use.problem + advice + (use.cure ? ` ${use.cure}` : ''),
    selector,
    use.offset,
  );
}

export function bindFunctions(
  program: Pick<Program, 'selector' | 'pseudoClasses'>,
  given: object | null | undefined,
): BoundFunctions | null {
  const sources = given ? [given, globals.FUNCTIONS] : [globals.FUNCTIONS];
  let byName: Map<string, Callable> | undefined;
  for (const use of program.pseudoClasses!) {
    const key = use.name.includes('-') ? underscored(use.name) : use.name;
    const owner = sources.find((source) => typeof member(source, key) === 'function');
    if (owner)
      (byName ??= new Map<string, Callable>()).set(use.name, member(owner, key) as Callable);
    else if (use.problem) throw invalid(program.selector, use, sources);
  }
  return byName ? { byName, source: given ?? {} } : null;
}

/** Those of the built-in names that the user has a function for. */
export function overriddenBy(functions: BoundFunctions | null, names: readonly string[]): string[] {
  return names.filter((name) => functions?.byName.has(name));
}

export function isCustom<N>(query: Query<N>, name: string): boolean {
  return query.functions !== null && query.functions.byName.has(name);
}
