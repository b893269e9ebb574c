// The limits are checked on the tokens, before parsing. Building a tree for a million characters
// takes seconds, and `:is()` would forgive an error from the parser.

import { lowerCase, SelectorError } from '@joyquery/core';
import { atOfKeyword } from './parse-an-plus-b';
import { atBareText, NTH } from './parse-pseudo';
import { TokenStream } from './token-stream';
import type { Syntax } from './tokenize';

const MAX_LENGTH = 1_000_000;
const MAX_NESTING = 32;
const MAX_COMPOUNDS = 128;

/** Each position nests the plan one level deeper. Those inside `:has()` or `:not()` count too. */
const MAX_POSITIONS = 256;
const POSITION = /^(first|last|even|odd|eq|nth|lt|gt)$/i;

const PAST = 'The selector is past the limit of';

/** Throws a `SelectorError` that names the limit. */
export function tokensWithinLimits(selector: string, syntax: Syntax): TokenStream {
  if (selector.length > MAX_LENGTH) {
    throw new SelectorError(`${PAST} 1,000,000 characters`, selector, MAX_LENGTH);
  }
  const stream = new TokenStream(selector, syntax);
  // It takes a token to open a level or a compound.
  if (stream.tokens.length > MAX_NESTING) {
    checkLevel(stream, 0, '');
    stream.seek(0);
  }
  return stream;
}

/** Reads up to the bracket that closes the function `keyword`. Gives the most positions in one item. */
function checkLevel(stream: TokenStream, depth: number, keyword: string): number {
  stream.skipSpace();
  const isText = atBareText(stream, keyword);
  let inAnPlusB = NTH.includes(keyword);
  let inCompound = false;
  let compounds = 0;
  let positions = 0;
  let mostPositions = 0;
  while (!stream.at('end') && !stream.accept(')')) {
    if (stream.at(',')) compounds = positions = 0;
    if (!isText && stream.at(':') && POSITION.test(stream.peek(1).value)) positions++;
    const isBetween =
      isText || inAnPlusB || stream.at('space') || stream.at(',') || stream.atCombinator();
    if (!isBetween && !inCompound && ++compounds > MAX_COMPOUNDS) {
      stream.fail(`${PAST} ${MAX_COMPOUNDS} compounds in one complex selector`);
    }
    inCompound = !isBetween;
    inAnPlusB &&= !atOfKeyword(stream);
    if (!stream.at('function')) stream.skipComponent();
    else if (depth === MAX_NESTING) stream.fail(`${PAST} ${MAX_NESTING} levels of nesting`);
    else positions += checkLevel(stream, depth + 1, lowerCase(stream.take().value));
    mostPositions = Math.max(mostPositions, positions);
    if (positions > MAX_POSITIONS) {
      stream.fail(`${PAST} ${MAX_POSITIONS} positions, such as ":first", in one complex selector`);
    }
  }
  return mostPositions;
}
