// The tokens of CSS Syntax Level 3, section 4. Those that no selector can hold are all `invalid`.

export type TokenKind =
  | 'space'
  | 'identifier'
  | 'function'
  | 'hash'
  | 'string'
  | 'number'
  | 'dimension'
  | 'delimiter'
  | 'invalid'
  | 'end';

export interface Token {
  readonly kind: TokenKind;
  /** The content, with escapes decoded and without quotes, `#` or `(`. */
  readonly value: string;
  readonly offset: number;
}

const NEWLINE = '\\r\\n|[\\n\\r\\f]';
const ESCAPE = `\\\\(?:[\\da-f]{1,6}(?:${NEWLINE}|[ \\t])?|[^\\n\\r\\f]|$)`;
const IDENTIFIER = `(?=--|-?(?:[a-z_\\x80-\\uffff]|${ESCAPE}))(?:[\\w\\x80-\\uffff-]+|${ESCAPE})+`;

const TOKEN = new RegExp(
  [
    '([ \\t\\n\\r\\f]+)',
    '(/\\*[^]*?(?:\\*/|$))',
    // After a colon, `url(` opens a custom pseudo-class.
    `(-->|(?<!:)url\\((?!\\s*["'])(?:\\\\[^]|[^)])*\\)?)`,
    `([+-]?(?:\\d*\\.\\d+|\\d+)(?:e[+-]?\\d+)?)(${IDENTIFIER})?`,
    `(#?)(${IDENTIFIER})`,
    `(["'])((?:${ESCAPE}|\\\\(?:${NEWLINE})|(?!\\8)[^\\\\\\n\\r\\f])*)(\\8|$)?`,
    '[^]',
  ].join('|'),
  'iy',
);

/** Decodes escapes. A backslash that ends the input stands for `atEnd`. */
export function decodeEscapes(text: string, atEnd = '\uFFFD'): string {
  if (!text.includes('\\')) return text;
  return text.replace(
    /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|(\r\n|[\n\r\f])|([^])|$)/gi,
    (_escape, hex?: string, newline?: string, literal?: string) => {
      if (hex === undefined) return newline ? '' : (literal ?? atEnd);
      const code = parseInt(hex, 16);
      const isScalar = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
      return isScalar ? String.fromCodePoint(code) : '\uFFFD';
    },
  );
}

/** Comments leave no token. The last token is always `end`. */
export function tokenize(selector: string): Token[] {
  const text = selector.replaceAll('\0', '\uFFFD');
  const tokens: Token[] = [];
  for (let offset = 0; offset < text.length; offset = TOKEN.lastIndex) {
    TOKEN.lastIndex = offset;
    const [whole, space, comment, invalid, number, unit, hash, name, quote, quoted, closing] =
      TOKEN.exec(text)!;
    if (comment) continue;
    let kind: TokenKind = 'delimiter';
    let value = whole;
    if (space) {
      kind = 'space';
    } else if (invalid) {
      kind = 'invalid';
    } else if (number) {
      kind = unit ? 'dimension' : 'number';
      value = decodeEscapes(whole);
    } else if (name) {
      kind = hash ? 'hash' : text[TOKEN.lastIndex] === '(' ? 'function' : 'identifier';
      if (kind === 'function') TOKEN.lastIndex++;
      value = decodeEscapes(name);
    } else if (quote) {
      // The end of the input closes a string; a line break does not.
      kind = closing || TOKEN.lastIndex === text.length ? 'string' : 'invalid';
      value = decodeEscapes(quoted, '');
    }
    tokens.push({ kind, value, offset });
  }
  tokens.push({ kind: 'end', value: '', offset: text.length });
  return tokens;
}
