import {
  analyse,
  emitLinkBody,
  takeStrings,
  type AnalyseOptions,
  type Plan,
} from '@joyquery/codegen';
import type { Entries, Host, Program } from '@joyquery/support';
import * as operations from './operations';

type Link = <N>(host: Host<N>) => Entries<N>;

/** Past this many, the oldest warnings are forgotten and may be given again. */
const MAX_REMEMBERED_WARNINGS = 10_000;
const warned = new Set<string>();

function warnOnce(warning: string): void {
  if (warned.has(warning)) return;
  if (warned.add(warning).size > MAX_REMEMBERED_WARNINGS)
    warned.delete(warned.values().next().value!);
  console.warn(warning);
}

/**
 * The strings are passed in, so that `#row-1 td` and `#row-2 th` have one source, which V8 compiles
 * and optimises once. There is no function around the body: V8 would parse that twice.
 */
function instantiate(plan: Plan): Link {
  const [body, strings] = takeStrings(emitLinkBody(plan));
  try {
    const link = new Function('support', 'strings', 'host', `"use strict"; ${body.text}`);
    return link.bind(null, operations, strings) as Link;
  } catch (cause) {
    if (cause instanceof RangeError || cause instanceof SyntaxError) throw cause;
    throw new EvalError(
      'This selector needs the compiler, but "new Function" is forbidden here. Compile it ahead ' +
        'of time with joyquery-compile or joyquery/inline.',
      { cause },
    );
  }
}

/** Checks the selector now. Its code is made on first use, which the built-in route never needs. */
export function liveProgram(selector: string, options: AnalyseOptions): Program {
  const { plan, standard, pseudoClasses, warnings } = analyse(selector, options);
  warnings.forEach(warnOnce);
  let link: Link | undefined;
  return {
    selector,
    standard,
    pseudoClasses,
    bind: pseudoClasses && operations.bindFunctions,
    link: (host) => (link ??= instantiate(plan))(host),
  };
}
