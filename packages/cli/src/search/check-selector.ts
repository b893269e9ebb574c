import { analyse } from '@joyquery/codegen';
import { bindFunctions } from '@joyquery/support';
import { report } from '../common/run-command';
import type { SearchOptions } from './options';
import { provisionalNamespaces } from './prefixes';

/** Throws for a bad selector, so that it is reported once, and before any input is awaited. */
export function checkSelector(
  options: SearchOptions,
  namedDialect: string | undefined,
  functions: object | undefined,
): void {
  const analysis = analyse(options.selector, {
    dialect: namedDialect,
    defaultDialect: options.dialect,
    namespaces: provisionalNamespaces(options),
  });
  if (analysis.pseudoClasses) bindFunctions(analysis, functions);
  for (const warning of analysis.warnings) report(`warning: ${warning}`);
}
