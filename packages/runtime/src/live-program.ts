import {
  analyse,
  emitLinkBody,
  takeStrings,
  type AnalyseOptions,
  type Plan,
} from '@joyquery/codegen';
import type { Entries, Host, Program } from '@joyquery/core';
import * as operations from './intrinsics';

/** Past this many, the oldest warnings are forgotten and may be given again. */
const MAX_REMEMBERED_WARNINGS = 10_000;
const warned = new Set<string>();

function warnOnce(warning: string): void {
  if (warned.has(warning)) return;
  if (warned.add(warning).size > MAX_REMEMBERED_WARNINGS)
    warned.delete(warned.values().next().value!);
  console.warn(warning);
}

type Link = (support: object, strings: readonly string[], host: object) => unknown;

/** There is no function around the body: V8 would parse that twice. */
function linkFrom(body: string): Link {
  try {
    return new Function('support', 'strings', 'host', `"use strict"; ${body}`) as Link;
  } catch (cause) {
    if (cause instanceof RangeError || cause instanceof SyntaxError) throw cause;
    throw new EvalError(
      'This selector needs the compiler, but "new Function" is forbidden here. Compile it ahead ' +
        'of time with joyquery-compile or joyquery/inline.',
      { cause },
    );
  }
}

/** The hosts seen so far; a host's position keeps its compiled code apart in V8's cache. */
const hosts: object[] = [];

/**
 * V8 compiles and optimises each source once. So the strings are passed in, which lets `#row-1 td`
 * share with `#row-2 th`; and the host's number is written in, since calls that have gone to two
 * hosts are not inlined.
 */
function instantiate<N>(plan: Plan, host: Host<N>): Entries<N> {
  const [body, strings] = takeStrings(emitLinkBody(plan));
  const number = hosts.indexOf(host) + 1 || hosts.push(host);
  return linkFrom(`${body.text}//${number}`)(operations, strings, host) as Entries<N>;
}

/** Checks the selector now. Its code is made on first use, which the built-in route never needs. */
export function liveProgram(selector: string, options: AnalyseOptions): Program {
  const { plan, standard, pseudoClasses, warnings } = analyse(selector, options);
  warnings.forEach(warnOnce);
  return {
    selector,
    standard,
    pseudoClasses,
    bind: pseudoClasses && operations.bindFunctions,
    link: (host) => instantiate(plan, host),
  };
}
