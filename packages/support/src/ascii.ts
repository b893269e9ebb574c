// CSS and HTML fold the case of ASCII letters only: `İ` is no `i`, and the Kelvin sign no `k`.

export function lowerCase(text: string): string {
  const lower = text.toLowerCase();
  return lower === text ? text : text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** Whether `actual` is `lower` in any letter case. Most mismatches cost two comparisons. */
export function equalsLower(actual: string, lower: string): boolean {
  if (actual.length !== lower.length) return false;
  if ((actual.charCodeAt(0) | 32) !== (lower.charCodeAt(0) | 32)) return false;
  return actual === lower || lowerCase(actual) === lower;
}

export function isSpace(code: number): boolean {
  return code <= 32 && (code === 32 || code === 10 || code === 9 || code === 13 || code === 12);
}
