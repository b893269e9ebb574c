import { lowerCase } from '@joyquery/core';
import type { AnPlusB } from './ast';
import type { TokenStream } from './token-stream';

const AN_PLUS_B = /^(?:([+-]?)(\d*)n(?: ?([+-]) ?(\d+))?|([+-]?\d+)) $/;

/** Browsers clamp to 32 bits. The `| 0` also turns -0 into 0. */
export function toInteger(digits: string): number {
  return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, Number(digits))) | 0;
}

export function atOfKeyword(stream: TokenStream): boolean {
  return stream.at('identifier') && lowerCase(stream.token.value) === 'of';
}

/** The tokenizer splits `2n-1` in many ways, so the tokens are joined and read as text. */
export function parseAnPlusB(stream: TokenStream): AnPlusB {
  const start = stream.position;
  let text = '';
  while (!stream.atItemEnd() && !atOfKeyword(stream) && !stream.at('string')) {
    const joinsNext = stream.at('+') && stream.peek(1).kind === 'identifier';
    const { kind, value } = stream.take();
    text +=
      (kind.endsWith('hash') || kind === 'function' ? '?' : lowerCase(value)) +
      (joinsNext ? '' : ' ');
    stream.skipSpace();
  }
  if (text === 'odd ' || text === 'even ') return { a: 2, b: text === 'odd ' ? 1 : 0 };
  const match = AN_PLUS_B.exec(text);
  if (match === null) {
    stream.seek(start);
    stream.expected('An+B, such as 2n+1 or odd');
  }
  const [, signOfA, a, signOfB = '', b = '0', alone] = match;
  if (alone) return { a: 0, b: toInteger(alone) };
  return { a: toInteger(signOfA + (a || '1')), b: toInteger(signOfB + b) };
}
