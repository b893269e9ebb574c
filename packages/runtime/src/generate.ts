// The one place where source becomes a function.

import {
  emitLinkBody,
  takeStrings,
  type Entry,
  type OutsideFunction,
  type Plan,
} from '@joyquery/codegen';
import type { Entries, Host } from '@joyquery/core';
import * as intrinsics from './intrinsics';

type Link = (support: object, strings: string[], externals: object[], host: object) => unknown;

/** Each refusal may be reported to the page's owner, so there is only one. */
let isForbidden = false;

/** The hosts seen so far; a host's position keeps its compiled code apart in V8's cache. */
const hosts: object[] = [];

/**
 * `null` where `new Function` is forbidden.
 *
 * V8 compiles and optimises each source once. So the strings are passed in, which lets `#row-1 td`
 * share with `#row-2 th`; and the host's number is written in, since calls that have gone to two
 * hosts are not inlined.
 */
export function generate<N>(
  plan: Plan,
  entry: Entry,
  host: Host<N>,
): { entries: Entries<N>; sourceLength: number } | null {
  if (isForbidden) return null;
  const externals: OutsideFunction[] = [];
  const [{ text }, strings] = takeStrings(emitLinkBody(plan, { entries: [entry], externals }));
  const number = hosts.indexOf(host) + 1 || hosts.push(host);
  let link: Link;
  try {
    // There is no function around the body: V8 would parse that twice.
    const body = `"use strict"; ${text}//${number}`;
    link = new Function('support', 'strings', 'externals', 'host', body) as Link;
  } catch (error) {
    if (error instanceof RangeError || error instanceof SyntaxError) throw error;
    isForbidden = true;
    return null;
  }
  const entries = link(intrinsics, strings, externals, host) as Entries<N>;
  return { entries, sourceLength: text.length };
}
