import { analyse, type AnalyseOptions } from '@joyquery/codegen';
import type { Program } from '@joyquery/core';
import { bindFunctions } from '@joyquery/support';
import { executableOf } from './executable';

/** Past this many, the oldest warnings are forgotten and may be given again. */
const MAX_REMEMBERED_WARNINGS = 10_000;
const warned = new Set<string>();

function warnOnce(warning: string): void {
  if (warned.has(warning)) return;
  if (warned.add(warning).size > MAX_REMEMBERED_WARNINGS)
    warned.delete(warned.values().next().value!);
  console.warn(warning);
}

/** Checks the selector now. Its code is made on first use, which the built-in route never needs. */
export function liveProgram(selector: string, options: AnalyseOptions): Program {
  const { paths, standard, pseudoClasses, warnings } = analyse(selector, options);
  warnings.forEach(warnOnce);
  return {
    selector,
    standard,
    pseudoClasses,
    bind: pseudoClasses && bindFunctions,
    link: executableOf(paths).link,
  };
}
