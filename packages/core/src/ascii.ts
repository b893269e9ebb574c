// CSS and HTML fold the case of ASCII letters only: `İ` is no `i`, and the Kelvin sign no `k`.

const lowerCode = (code: number): number => (code >= 65 && code <= 90 ? code | 32 : code);

export function lowerCase(text: string): string {
  return text.toLowerCase() === text
    ? text
    : text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** Whether `actual` is `lower` in any letter case. It makes no string. */
export function equalsLower(actual: string, lower: string): boolean {
  if (actual.length !== lower.length) return false;
  if (actual === lower) return true;
  for (let at = 0; at < lower.length; at++) {
    if (lowerCode(actual.charCodeAt(at)) !== lower.charCodeAt(at)) return false;
  }
  return true;
}

export function isSpace(code: number): boolean {
  return code <= 32 && (code === 32 || code === 10 || code === 9 || code === 13 || code === 12);
}
