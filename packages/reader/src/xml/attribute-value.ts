import { NON_ASCII, REFERENCES, SPACES } from '../tree/chunk';
import { AMPERSAND, forbiddenLength, LESS_THAN } from './bytes';
import type { Input } from './input';
import { ordinaryReferenceEnd, readSpecial, type Special } from './references';

/**
 * The value from `start` to `end`, with entities expanded and flaws repaired. An entity's text stays
 * text: a quote in it ends nothing.
 */
export function expandValue(input: Input, start: number, end: number, name: string): string {
  const { bytes, chunk } = input;
  const needs = NON_ASCII | REFERENCES | SPACES | input.lineEnds;
  let value = '';
  for (let at = start; at < end;) {
    if (bytes[at] === LESS_THAN) input.fail(at, `an entity puts < in the attribute ${name}`);
    const isSpecial =
      bytes[at] === AMPERSAND ? !ordinaryReferenceEnd(bytes, at) : forbiddenLength(bytes, at);
    if (!isSpecial) {
      at++;
      continue;
    }
    // The value has ended, so nothing in it is incomplete.
    const { text, needsParsing, end: next } = readSpecial(input, at) as Special;
    value += chunk.text(start, at, needs);
    value += needsParsing ? expandAll(input.include(text, next - 1), name) : text;
    start = at = next;
  }
  return value + chunk.text(start, end, needs);
}

export const expandAll = (input: Input, name: string): string =>
  expandValue(input, 0, input.end, name);
