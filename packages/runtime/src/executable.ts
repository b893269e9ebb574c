import { emitLinkBody, planOf, takeStrings, type Path, type Plan } from '@joyquery/codegen';
import type { Entries, Host, Linkable } from '@joyquery/core';
import * as operations from './intrinsics';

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

/** Lowered paths as something that runs on any host. */
export function executableOf(paths: readonly Path[]): Linkable {
  let plan: Plan | undefined;
  return { link: (host) => instantiate((plan ??= planOf(paths)), host) };
}
