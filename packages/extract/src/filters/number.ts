// Numbers as people write them: `$1,299.00`, `1.299,50 €`, `1 299`, `1'299`, `12,5`, `−4`.

import { interned } from '@joyquery/core';

/** The first digit, or the point of `.5` but not of `No.5`. */
const START = /\d|(?<![\p{L}.])\.(?=\d)/u;
/** In thousands with one mark throughout, or in India's lakhs: `1,29,999`. */
const GROUPED =
  /^(?:[1-9]\d{0,2}([ \u00a0\u2009\u202f,.'’ʼ´，\u066c])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d{2})+(,)\d{3})(?!\d)/;
/** Not the full-width comma, which stands between clauses with no space after it. */
const FRACTION = /^([.,．\u066b])(\d+)/;
const EXPONENT = /^e[-+−]?\d+(?!\p{L}|\d)/iu;
/** Perhaps before a currency, as in `-$5`, `-R$ 5` and `-CHF 5`. After a word it is a hyphen: `A-4`. */
const MINUS = /(?<![\p{L}\p{N}-])[-−–－\u2010\u2011](?:[A-Z]{0,2}\p{Sc}\s?|[A-Z]{3}\s)?$/u;
/** How far before the digits `MINUS` looks. */
const LONGEST_MINUS = 6;
/** The two forms that are a thousand times more in some languages than in others. */
const IN_DOUBT = /^\d+[.,]\d{3}$/;

/** Right-to-left scripts put these invisible marks between a sign and its number. */
const DIRECTION_MARKS = /[\u200e\u200f\u061c]/g;
const DIGIT = /\p{Nd}/u;
const OTHER_DIGITS = /(?!\d)\p{Nd}/gu;

/** Unicode keeps the digits of each script in a run from 0 to 9. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** The number at the start of `text` in JavaScript's spelling, and what follows it. */
function readDigits(text: string, decimalMark: () => string): [digits: string, rest: string] {
  const grouped = GROUPED.exec(text);
  const whole = (grouped ?? /^\d*/.exec(text)!)[0];
  const groupMark = grouped?.[1] ?? grouped?.[2];
  const rest = text.slice(whole.length);
  const fraction = FRACTION.exec(rest);
  const digits = whole.replace(/\D/g, '');
  if (fraction !== null && fraction[1] !== groupMark) {
    return [`${digits}.${fraction[2]}`, rest.slice(fraction[0].length)];
  }
  const isDecimal = IN_DOUBT.test(whole) && (EXPONENT.test(rest) || groupMark === decimalMark());
  return [isDecimal ? whole.replace(',', '.') : digits, rest];
}

/** `decimalMark` is asked only about the likes of `1,299` and `1.299`. */
export function firstNumber(written: string, decimalMark: () => string): number | null {
  const text = written.replace(DIRECTION_MARKS, '').replace(OTHER_DIGITS, asciiDigit);
  const start = text.search(START);
  if (start < 0) return null;
  const [digits, rest] = readDigits(text.slice(start), decimalMark);
  const size = Number(digits + (EXPONENT.exec(rest)?.[0].replace('−', '-') ?? ''));
  if (size === Infinity) return null;
  return size > 0 && MINUS.test(text.slice(Math.max(0, start - LONGEST_MINUS), start))
    ? -size
    : size;
}

function askPlatform(language: string): string | null {
  try {
    const locales = [language.trim().replaceAll('_', '-'), 'en'];
    const half = new Intl.NumberFormat(locales, { numberingSystem: 'latn' }).format(0.5);
    return half.includes(',') ? ',' : '.';
  } catch {
    return null;
  }
}

/** By language, since an `Intl.NumberFormat` is slow to make. */
const decimalMarks = /* @__PURE__ */ new Map<string, string | null>();
const MAX_LANGUAGES = 256;

/** `.` or `,`. A language that the platform does not know counts as English; `null` for a bad tag. */
export function decimalMarkOf(language: string): string | null {
  let mark = decimalMarks.get(language);
  if (mark === undefined) {
    if (decimalMarks.size === MAX_LANGUAGES) decimalMarks.clear();
    decimalMarks.set(interned(language), (mark = askPlatform(language)));
  }
  return mark;
}
