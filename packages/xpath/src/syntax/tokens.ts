// XPath's tokens, read one ahead. Whether `*` or `div` is an operator depends on what came before,
// which the parser knows.

import { SelectorError } from '@joyquery/core';
import { mistakeAt } from './mistakes';

export interface Token {
  /** A `name` may have a prefix, or be `prefix:*` or `*:name`. */
  readonly kind: 'name' | 'variable' | 'string' | 'number' | 'symbol' | 'end';
  /** Without a variable's `$` and a string's quotes. */
  readonly value: string;
  readonly offset: number;
}

const MAX_LENGTH = 1_000_000;
export const PAST_THE_LIMIT = 'The expression is past the limit of';

/** Has a group for each of `KINDS`. The ranges are those of XML 1.0, "Names and Tokens". */
function tokenPattern(): RegExp {
  const start =
    'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D' +
    '\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
  const name = `[${start}][\\u0300-\\u036F${start}\\-.0-9\\xB7\\u203F\\u2040]*`;
  const alternatives = [
    `(${name}(?::(?:${name}|\\*))?|\\*:${name})`,
    `\\$(${name}(?::${name})?)`,
    `("[^"]*"|'[^']*')`,
    '(\\d+(?:\\.\\d*)?|\\.\\d+)',
    '(//|::|\\.\\.|[!<>]=|\\|\\||[^])',
  ];
  return new RegExp(alternatives.join('|'), 'uy');
}

const TOKEN = /* @__PURE__ */ tokenPattern();
const KINDS = ['name', 'variable', 'string', 'number', 'symbol'] as const;
const SPACE = /[ \t\r\n]*/y;

export class Tokens {
  current: Token;
  private following: Token;
  private offset = 0;

  constructor(readonly text: string) {
    if (text.length > MAX_LENGTH) this.fail(`${PAST_THE_LIMIT} 1,000,000 characters`, MAX_LENGTH);
    this.current = this.read();
    this.following = this.read();
  }

  take(): Token {
    const taken = this.current;
    this.current = this.following;
    this.following = this.read();
    return taken;
  }

  /** Whether the current token is this symbol or name. */
  at(text: string): boolean {
    const { kind, value } = this.current;
    return value === text && (kind === 'symbol' || kind === 'name');
  }

  atNameBefore(symbol: string): boolean {
    const { current, following } = this;
    return current.kind === 'name' && following.kind === 'symbol' && following.value === symbol;
  }

  accept(text: string): boolean {
    const isThere = this.at(text);
    if (isThere) this.take();
    return isThere;
  }

  expect(symbol: string, expectation = `"${symbol}"`): void {
    if (!this.accept(symbol)) this.failExpecting(expectation);
  }

  failExpecting(expectation: string): never {
    if (this.at('"') || this.at("'")) this.fail('This string has no closing quote');
    const mistake = mistakeAt(this.text, this.current.offset);
    if (mistake !== null) this.fail(mistake.reason, mistake.offset);
    return this.fail(`Expected ${expectation}`);
  }

  fail(reason: string, offset = this.current.offset): never {
    throw new SelectorError(reason, this.text, offset);
  }

  private read(): Token {
    SPACE.lastIndex = this.offset;
    SPACE.test(this.text);
    const offset = (TOKEN.lastIndex = SPACE.lastIndex);
    const match = TOKEN.exec(this.text);
    if (match === null) return { kind: 'end', value: '', offset };
    this.offset = TOKEN.lastIndex;
    const group = KINDS.findIndex((_, place) => match[place + 1] !== undefined);
    const [kind, written] = [KINDS[group], match[group + 1]];
    return { kind, value: kind === 'string' ? written.slice(1, -1) : written, offset };
  }
}
