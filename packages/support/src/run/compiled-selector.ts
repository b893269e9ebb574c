import type {
  CompiledSelector,
  Context,
  FunctionSource,
  Options,
  Program,
  RunSettings,
} from '@joyquery/core';
import { closest, iterate, matches, selectAll, selectOne } from './run';

export function compiledSelector(
  program: Program,
  given?: Options<never> | null,
): CompiledSelector {
  const options = { ...given };
  const call = (
    context?: Context,
    functions?: FunctionSource<never>,
    settings?: RunSettings,
  ): unknown =>
    iterate(
      program,
      context,
      functions ?? options.functions,
      settings ? { ...options, ...settings } : options,
    );
  return Object.assign(call, {
    selector: program.selector,
    all: (context?: Context) => selectAll(program, context, options),
    first: (context?: Context) => selectOne(program, context, options),
    matches: (element: object) => matches(program, element, options),
    closest: (element: object) => closest(program, element, options),
  }) as CompiledSelector;
}
