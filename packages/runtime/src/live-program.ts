import { analyse, emitLink, type AnalyseOptions, type Plan } from '@joyquery/codegen';
import * as support from '@joyquery/support';
import type { Program } from '@joyquery/support';

/** Past this many, the oldest warnings are forgotten and may be given again. */
const MAX_REMEMBERED_WARNINGS = 10_000;
const warned = new Set<string>();

function warnOnce(warning: string): void {
  if (warned.has(warning)) return;
  if (warned.add(warning).size > MAX_REMEMBERED_WARNINGS)
    warned.delete(warned.values().next().value!);
  console.warn(warning);
}

function instantiate(plan: Plan): Program['link'] {
  let factory: (given: typeof support) => Program['link'];
  const source = `"use strict"; return ${emitLink(plan).text};`;
  try {
    factory = new Function('support', source) as typeof factory;
  } catch (cause) {
    if (cause instanceof RangeError || cause instanceof SyntaxError) throw cause;
    throw new EvalError(
      'This selector needs the compiler, but "new Function" is forbidden here. Compile it ahead ' +
        'of time with joyquery-compile or joyquery/inline.',
      { cause },
    );
  }
  return factory(support);
}

/** Checks the selector now. Its code is made on first use, which the built-in route never needs. */
export function liveProgram(selector: string, options: AnalyseOptions): Program {
  const { plan, standard, pseudoClasses, warnings } = analyse(selector, options);
  warnings.forEach(warnOnce);
  let link: Program['link'] | undefined;
  return {
    selector,
    standard,
    pseudoClasses,
    bind: pseudoClasses && support.bindFunctions,
    link: (host) => (link ??= instantiate(plan))(host),
  };
}
