// Text to tokens. The lenient forms that hold characters of any kind are settled here, so that the
// limits and the parser see the same brackets.

import type { Dialect } from '@joyquery/core';
import { decodeEscapes, ESCAPE } from './escapes';
import { endOf, readToken, sticky, type Token } from './token';

export interface Syntax {
  readonly dialect: Dialect;
  /** Hears of each form that CSS refuses and that leaves no trace in the tree. */
  useExtension?(offset: number): void;
}

export const TAKES_TEXT = /^(i?contains|text-is|has-text)$/i;

const UNQUOTED_VALUE = sticky(`(?!["'=])(?:${ESCAPE}|[^ \\t\\n\\r\\f\\\\\\]])*`);
/** Up to the closing bracket, with one level of brackets inside. */
const BARE_TEXT = /(?!["'])(?:\\[^]|[^\\()]|\([^()]*\))+(?=\))/y;

/** The `#top` of `[href=#top]`, as cheerio reads it. */
export function unquotedValue(text: string, offset: number): string {
  return text.slice(offset, endOf(UNQUOTED_VALUE, text, offset));
}

const asString = (source: string, offset: number): Token => ({
  kind: 'string',
  value: decodeEscapes(source),
  offset,
  end: offset + source.length,
});

/** `token` follows the `=` of an attribute selector. */
function readValue(text: string, token: Token, syntax: Syntax, lastCommentEnd: number): Token {
  const { kind, offset, end } = token;
  let source = unquotedValue(text, offset);
  // `[accept=image/*]` holds no comment, since none is closed.
  const comment = source.indexOf('/*');
  if (comment >= 0 && offset + comment + 2 <= lastCommentEnd) source = source.slice(0, comment);
  const isStandard = kind === 'identifier' && offset + source.length === end;
  const isEmpty = source === '' && !(kind === ']' && syntax.dialect === 'jquery');
  if (isStandard || isEmpty) return token;
  syntax.useExtension?.(offset);
  return asString(source, offset);
}

function readTokens(text: string, start: number, syntax: Syntax, tokens: Token[]): void {
  const { dialect } = syntax;
  /** The last token that is no space or comment. */
  let previous: Token | undefined;
  let isInBrackets = false;
  let lastCommentEnd: number | undefined;
  for (let offset = start; offset < text.length;) {
    let token = readToken(text, offset);
    const { kind } = token;
    if (kind !== 'space' && dialect !== 'css') {
      const called = dialect === 'jquery' && previous?.kind === 'function' ? previous.value : '';
      if (isInBrackets && previous!.kind === '=') {
        token = readValue(text, token, syntax, (lastCommentEnd ??= text.lastIndexOf('*/')));
      } else if (called && TAKES_TEXT.test(called)) {
        const end = endOf(BARE_TEXT, text, offset);
        if (end > offset) token = asString(text.slice(offset, end).trimEnd(), offset);
      } else if (
        kind === 'string' &&
        text[token.end - 1] === text[offset] &&
        /^(not|has)$/i.test(called)
      ) {
        // `:not("a")` is read as if the quotes were spaces.
        syntax.useExtension?.(offset);
        readTokens(text.slice(0, token.end - 1), offset + 1, syntax, tokens);
        token = { ...token, kind: 'space' };
      }
      if (token.kind === '[' || token.kind === ']') isInBrackets = token.kind === '[';
      if (token.kind !== 'comment') previous = token;
    }
    if (token.kind !== 'comment') tokens.push(token);
    offset = token.end;
  }
}

/** Comments leave no token. The last token is always `end`. */
export function tokenize(selector: string, syntax: Syntax): Token[] {
  const { length } = selector;
  const tokens: Token[] = [];
  readTokens(
    selector.includes('\0') ? selector.replaceAll('\0', '\uFFFD') : selector,
    0,
    syntax,
    tokens,
  );
  tokens.push({ kind: 'end', value: '', offset: length, end: length });
  return tokens;
}
