// The one place where source becomes a function.

import { emitLinkBody, takeStrings, type Plan } from '@joyquery/codegen';
import type { Entries, Host } from '@joyquery/core';
import * as intrinsics from './intrinsics';

type Link = (support: object, strings: readonly string[], host: object) => unknown;

/** Each refusal may be reported to the page's owner, so there is only one. */
let isForbidden = false;

export const mayGenerate = (): boolean => !isForbidden;

/** The hosts seen so far; a host's position keeps its compiled code apart in V8's cache. */
const hosts: object[] = [];

/**
 * Gives the entries and the length of their source, or `null` where `new Function` is forbidden.
 *
 * V8 compiles and optimises each source once. So the strings are passed in, which lets `#row-1 td`
 * share with `#row-2 th`; and the host's number is written in, since calls that have gone to two
 * hosts are not inlined.
 */
export function generate<N>(plan: Plan, host: Host<N>): [Entries<N>, number] | null {
  const [{ text }, strings] = takeStrings(emitLinkBody(plan));
  const number = hosts.indexOf(host) + 1 || hosts.push(host);
  let link: Link;
  try {
    // There is no function around the body: V8 would parse that twice.
    link = new Function('support', 'strings', 'host', `"use strict"; ${text}//${number}`) as Link;
  } catch (error) {
    if (error instanceof RangeError || error instanceof SyntaxError) throw error;
    isForbidden = true;
    return null;
  }
  return [link(intrinsics, strings, host) as Entries<N>, text.length];
}
