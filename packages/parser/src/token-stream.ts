import { SelectorError } from '@joyquery/core';
import { tokenize, type Token, type TokenKind } from './tokenize';

const CLOSING_BRACKETS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

export class TokenStream {
  /** The index of the next token. Assign an earlier value to go back. */
  position = 0;
  private readonly tokens: readonly Token[];

  constructor(readonly selector: string) {
    this.tokens = tokenize(selector);
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  take(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  at(kind: TokenKind, ahead = 0): boolean {
    return this.peek(ahead).kind === kind;
  }

  /** Whether the token is one of the characters in `delimiters`. */
  atDelimiter(delimiters: string, ahead = 0): boolean {
    return this.at('delimiter', ahead) && delimiters.includes(this.peek(ahead).value);
  }

  atItemEnd(): boolean {
    return this.at('end') || this.atDelimiter(',)');
  }

  accept(delimiter: string): boolean {
    const found = this.atDelimiter(delimiter);
    if (found) this.position++;
    return found;
  }

  /** Tells whether there was any. */
  skipSpace(): boolean {
    const start = this.position;
    while (this.at('space')) this.position++;
    return this.position > start;
  }

  /** Skips a token, and with an opening bracket all that it holds. */
  skipComponent(): void {
    const awaited: string[] = [];
    do {
      const { kind, value } = this.take();
      const delimiter = kind === 'function' ? '(' : kind === 'delimiter' ? value : '';
      const closing = CLOSING_BRACKETS[delimiter];
      if (closing) awaited.push(closing);
      else if (delimiter === awaited.at(-1)) awaited.pop();
    } while (awaited.length > 0 && !this.at('end'));
  }

  expect(kind: TokenKind, description: string): string {
    return this.at(kind) ? this.take().value : this.expected(description);
  }

  /** The end of the input closes every bracket. */
  close(bracket: string): void {
    this.skipSpace();
    if (!this.accept(bracket) && !this.at('end')) this.expected(`"${bracket}"`);
  }

  expected(description: string): never {
    const found = this.selector.slice(this.peek().offset, this.peek(1).offset).slice(0, 20);
    return this.fail(`Expected ${description}, found ${found ? JSON.stringify(found) : 'the end'}`);
  }

  fail(reason: string, offset = this.peek().offset): never {
    throw new SelectorError(reason, this.selector, offset);
  }
}
