// What follows an `&`, and the characters that XML forbids.

import { codePointOf, NON_ASCII } from '../tree/chunk';
import { AMPERSAND, forbiddenLength, HASH, IN_NAME, isSpace, SEMICOLON, SPACE } from './bytes';
import { INCOMPLETE, type Input } from './input';
import { isName } from './names';

export const isCharacter = (code: number): boolean =>
  code < SPACE
    ? isSpace(code)
    : code < 0xd800 || (code > 0xdfff && code < 0xfffe) || (code > 0xffff && code <= 0x10ffff);

/** The end of the digits of the character reference whose `&` is at `start`. */
function digitsEnd(bytes: Uint8Array, start: number): number {
  const isHex = bytes[start + 2] === 0x78;
  for (let at = start + (isHex ? 3 : 2); ; at++) {
    const letter = bytes[at] | 0x20;
    const isDigit = bytes[at] >= 0x30 && bytes[at] <= 0x39;
    if (!isDigit && !(isHex && letter >= 0x61 && letter <= 0x66)) return at;
  }
}

/** The end of the reference at `at`, if it is to a valid character or a predefined entity. Else 0. */
export function ordinaryReferenceEnd(bytes: Uint8Array, at: number): number {
  if (bytes[at + 1] === HASH) {
    const end = digitsEnd(bytes, at);
    return bytes[end] === SEMICOLON && isCharacter(codePointOf(bytes, at, end)) ? end + 1 : 0;
  }
  const letters = (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
  switch (letters) {
    case 0x6c743b: // lt;
    case 0x67743b: // gt;
      return at + 4;
    case 0x616d70: // amp
      return bytes[at + 4] === SEMICOLON ? at + 5 : 0;
    case 0x71756f: // quo
      return bytes[at + 4] === 0x74 && bytes[at + 5] === SEMICOLON ? at + 6 : 0;
    case 0x61706f: // apo
      return bytes[at + 4] === 0x73 && bytes[at + 5] === SEMICOLON ? at + 6 : 0;
    default:
      return 0;
  }
}

/** What cannot be left for `Chunk.text` to decode. */
export interface Special {
  readonly end: number;
  /** What it stands for. */
  readonly text: string;
  /** The text is a declared entity's, and has markup, references or line ends of its own. */
  readonly needsParsing?: boolean;
}

function control(input: Input, at: number, end: number): Special {
  input.repair('control character', at, 'a control character');
  return { end, text: '' };
}

function unusualCharacter(input: Input, at: number, semicolon: number): Special {
  const code = codePointOf(input.bytes, at, semicolon);
  // XML 1.1 allows control characters that are written as references.
  if (input.file.isVersion11 && code > 0 && code < SPACE) {
    return { end: semicolon + 1, text: String.fromCharCode(code) };
  }
  if (code < SPACE || code === 0xfffe || code === 0xffff) return control(input, at, semicolon + 1);
  return input.fail(semicolon, 'malformed character entity');
}

/** Reads a forbidden character, or an `&` that starts no ordinary reference. */
export function readSpecial(input: Input, at: number): Special | typeof INCOMPLETE {
  const { bytes } = input;
  if (bytes[at] !== AMPERSAND) return control(input, at, at + forbiddenLength(bytes, at));
  const isNumber = bytes[at + 1] === HASH;
  let end = isNumber ? digitsEnd(bytes, at) : at + 1;
  if (!isNumber) while (IN_NAME[bytes[end]] === 1) end++;
  if (end >= input.end && !input.isLast) return INCOMPLETE;
  if (bytes[end] === SEMICOLON) {
    const name = input.chunk.text(at + 1, end, NON_ASCII);
    if (isNumber && !/^#x?$/.test(name)) return unusualCharacter(input, at, end);
    if (isName(name)) return { end: end + 1, ...input.file.dtd.entities.resolve(name, input, end) };
  }
  // In a file that is cut short within a reference, the cut is the only fault.
  if (end < input.end || input.isEntity) input.repair('stray ampersand', at, 'a stray &');
  return { end: at + 1, text: '&' };
}
