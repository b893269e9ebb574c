import { isXPath, SelectorError } from '@joyquery/core';
import type { Token, TokenKind } from './token';
import { tokenize, type Syntax } from './tokenize';

const CLOSING_BRACKETS: Partial<Record<string, string>> = {
  function: ')',
  '(': ')',
  '[': ']',
  '{': '}',
};

/** How XPath's steps and attributes start. */
const XPATH = /^[.(]*[/@]/;

export class TokenStream {
  /** The index of `token`. */
  position = 0;
  /** The next token. */
  token: Token;
  readonly tokens: readonly Token[];

  constructor(
    readonly selector: string,
    readonly syntax: Syntax,
  ) {
    this.tokens = tokenize(selector, syntax);
    this.token = this.tokens[0];
  }

  peek(ahead: number): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  seek(position: number): void {
    this.token = this.tokens[(this.position = position)];
  }

  take(): Token {
    const { token } = this;
    if (token.kind !== 'end') this.token = this.tokens[++this.position];
    return token;
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  atItemEnd(): boolean {
    const { kind } = this.token;
    return kind === 'end' || kind === ',' || kind === ')';
  }

  atCombinator(): boolean {
    const { kind } = this.token;
    return (
      kind === '>' ||
      kind === '+' ||
      kind === '~' ||
      (kind === '<' && this.syntax.dialect === 'jquery')
    );
  }

  accept(kind: TokenKind): boolean {
    const found = this.token.kind === kind;
    if (found) this.take();
    return found;
  }

  /** Tells whether there was any. */
  skipSpace(): boolean {
    const start = this.position;
    while (this.token.kind === 'space') this.take();
    return this.position > start;
  }

  /** Skips a token, and with an opening bracket all that it holds. */
  skipComponent(): void {
    const awaited: string[] = [];
    do {
      const { kind } = this.take();
      const closing = CLOSING_BRACKETS[kind];
      if (closing) awaited.push(closing);
      else if (kind === awaited.at(-1)) awaited.pop();
    } while (awaited.length > 0 && !this.at('end'));
  }

  /** Skips the rest of one item in a list. */
  skipItem(): void {
    while (!this.atItemEnd()) this.skipComponent();
  }

  expect(kind: TokenKind, description: string): string {
    return this.token.kind === kind ? this.take().value : this.expected(description);
  }

  /** The end of the input closes every bracket. */
  close(bracket: ')' | ']'): void {
    this.skipSpace();
    if (!this.accept(bracket) && !this.at('end')) this.expected(`"${bracket}"`);
  }

  expected(description: string): never {
    const { offset, end } = this.token;
    const rest = this.selector.slice(offset, offset + 20);
    const found = rest ? JSON.stringify(rest.slice(0, end - offset)) : 'the end';
    const isField = rest[0] === '@' && this.tokens[this.position - 1]?.kind !== '[';
    const cure =
      isXPath(this.selector) || (XPATH.test(rest) && !isField)
        ? '; for XPath, use select() from "joyquery/xpath"'
        : isField
          ? '; @name goes only at the end of a field to extract'
          : '';
    return this.fail(`Expected ${description}, found ${found}${cure}`);
  }

  fail(reason: string, offset = this.token.offset): never {
    throw new SelectorError(reason, this.selector, offset);
  }
}
