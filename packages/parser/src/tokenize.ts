// Text to tokens. The lenient forms that may hold any character are settled here, so that the limits
// and the parser see the same brackets.

import type { Dialect } from '@joyquery/core';
import { decodeEscapes, ESCAPE } from './escapes';
import { endOf, IDENTIFIER, readToken, sticky, type Token } from './token';

export interface Syntax {
  readonly dialect: Dialect;
  /** Take every pseudo-element for a known one. */
  readonly anyPseudoElement?: boolean;
  /** Hears of each form that CSS refuses and that leaves no trace in the tree. */
  useExtension?(offset: number): void;
}

export const TAKES_TEXT = /^(i?contains|text-is|has-text)$/i;

const UNQUOTED_VALUE = sticky(`(?!["'=])(?:${ESCAPE}|[^ \\t\\n\\r\\f\\\\\\]])*`);
/** Up to the closing bracket, with one level of brackets inside. */
const BARE_TEXT = /(?!["'\s])(?:\\[^]|[^\\()]|\([^()]*\))+(?=\))/y;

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

/** What follows the `=` of an attribute selector; `null` if CSS would take it, or no dialect would. */
function readValue(
  text: string,
  offset: number,
  syntax: Syntax,
  lastCommentEnd: number,
): Token | null {
  let source = unquotedValue(text, offset);
  // `[accept=image/*]` holds no comment, since none is closed.
  const comment = source.indexOf('/*');
  if (comment >= 0 && offset + comment + 2 <= lastCommentEnd) source = source.slice(0, comment);
  const isEmpty = text[offset] === ']' && syntax.dialect === 'jquery';
  if (!isEmpty && endOf(IDENTIFIER, text, offset) === offset + source.length) return null;
  syntax.useExtension?.(offset);
  return asString(source, offset);
}

/** The `it's` of `:contains(it's)`. */
function readBareText(text: string, offset: number): Token | null {
  const source = text.slice(offset, endOf(BARE_TEXT, text, offset)).trimEnd();
  return source ? asString(source, offset) : null;
}

function readTokens(text: string, start: number, syntax: Syntax, tokens: Token[]): void {
  const { dialect } = syntax;
  let isInBrackets = false;
  let awaitsValue = false;
  /** In the `jquery` dialect, the function whose argument starts here. */
  let called = '';
  let lastCommentEnd: number | undefined;
  for (let offset = start; offset < text.length;) {
    const lenient: Token | null = awaitsValue
      ? readValue(text, offset, syntax, (lastCommentEnd ??= text.lastIndexOf('*/')))
      : called && TAKES_TEXT.test(called)
        ? readBareText(text, offset)
        : null;
    const token: Token = lenient ?? readToken(text, offset);
    const { kind, end } = token;
    if (kind === 'string' && /^(not|has)$/i.test(called) && /^\s*\)/.test(text.slice(end))) {
      // `:not("a")` is read as if it had no quotes.
      syntax.useExtension?.(offset);
      readTokens(text.slice(0, end - 1), offset + 1, syntax, tokens);
    } else if (kind !== 'comment') {
      tokens.push(token);
    }
    offset = end;
    if (dialect === 'css' || kind === 'space' || kind === 'comment') continue;
    isInBrackets = kind === '[' || (isInBrackets && kind !== ']');
    awaitsValue = isInBrackets && kind === '=';
    called = dialect === 'jquery' && kind === 'function' ? token.value : '';
  }
}

/** Comments leave no token. The last token is always `end`. */
export function tokenize(selector: string, syntax: Syntax): Token[] {
  const { length } = selector;
  const text = selector.includes('\0') ? selector.replaceAll('\0', '\uFFFD') : selector;
  const tokens: Token[] = [];
  readTokens(text, 0, syntax, tokens);
  tokens.push({ kind: 'end', value: '', offset: length, end: length });
  return tokens;
}
