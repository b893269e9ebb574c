// A field's `|`, `||` and `::text` count only outside the strings, comments and brackets of its
// selector or XPath.

import { isXPath, type Dialect } from '@joyquery/core';
import { tokenize } from '@joyquery/parser';

export interface Token {
  readonly kind: string;
  readonly value: string;
  readonly offset: number;
}

/** XPath's strings have no escapes. */
const XPATH_TOKEN = /"[^"]*"?|'[^']*'?|[()[\]|]/g;

/** The tokens outside all brackets. The parser's own are used, since `:contains(it's)` opens no string. */
export function outermostTokens(text: string, dialect: Dialect): Token[] {
  const tokens: Token[] = isXPath(text)
    ? Array.from(text.matchAll(XPATH_TOKEN), ({ 0: value, index }) => ({
        kind: value,
        value,
        offset: index,
      }))
    : tokenize(text, { dialect });
  const closers: string[] = [];
  return tokens.filter(({ kind }) => {
    const isOutermost = closers.length === 0;
    if (kind === closers.at(-1)) closers.pop();
    else if (kind === '(' || kind === 'function') closers.push(')');
    else if (kind === '[') closers.push(']');
    return isOutermost;
  });
}
