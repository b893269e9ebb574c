// The escapes of CSS Syntax Level 3, section 4.3.7.

export const NEWLINE = '\\r\\n|[\\n\\r\\f]';
export const ESCAPE = `\\\\(?:[\\da-f]{1,6}(?:${NEWLINE}|[ \\t])?|[^\\n\\r\\f]|$)`;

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
