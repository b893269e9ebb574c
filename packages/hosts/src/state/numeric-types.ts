// The input types whose values are numbers or dates: HTML's syntax for each, and its steps.

export interface NumericType {
  /** The number that a value stands for, or `NaN` if it is not well formed. */
  parse(text: string): number;
  /** What `step="1"` comes to in that number. */
  readonly unit: number;
  readonly defaultStep: number;
  /** Where steps start if neither `min` nor `value` says. */
  readonly defaultBase?: number;
  /** Steps are rounded to a multiple of this. */
  readonly precision?: number;
}

const SECOND = 1000;
const DAY = 86_400 * SECOND;
const WEEK = 7 * DAY;

export function parseNumber(text: string): number {
  const number = /^-?(\d+|\d*\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
  return Number.isFinite(number) ? number : NaN;
}

/** Milliseconds since 1970, or `NaN` if there is no such day. */
function dayOf(year: number, month: number, day: number): number {
  const date = new Date(0);
  const time = date.setUTCFullYear(year, month - 1, day);
  return year > 0 && date.getUTCMonth() === month - 1 ? time : NaN;
}

const numbersIn = (pattern: RegExp, text: string): number[] =>
  pattern.exec(text)?.slice(1).map(Number) ?? [];

function parseDate(text: string): number {
  const [year, month, day] = numbersIn(/^(\d{4,})-(\d\d)-(\d\d)$/, text);
  return dayOf(year, month, day);
}

function parseMonth(text: string): number {
  const [year, month] = numbersIn(/^(\d{4,})-(\d\d)$/, text);
  return Number.isNaN(dayOf(year, month, 1)) ? NaN : (year - 1970) * 12 + month - 1;
}

/** Week 1 holds 4 January, and a week belongs to the year of its Thursday. */
function parseWeek(text: string): number {
  const [year, week] = numbersIn(/^(\d{4,})-W(\d\d)$/, text);
  const fourth = dayOf(year, 1, 4);
  const monday = fourth - ((new Date(fourth).getUTCDay() + 6) % 7) * DAY + (week - 1) * WEEK;
  return new Date(monday + 3 * DAY).getUTCFullYear() === year ? monday : NaN;
}

function parseTime(text: string): number {
  const match = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,3})?))?$/.exec(text);
  if (match === null) return NaN;
  const [, hours, minutes, seconds = 0] = match;
  return Math.round(((+hours * 60 + +minutes) * 60 + +seconds) * SECOND);
}

function parseDateAndTime(text: string): number {
  const [, date = '', time = ''] = /^([^T ]*)[T ](.*)$/.exec(text) ?? [];
  return parseDate(date) + parseTime(time);
}

export const NUMERIC_TYPES: Partial<Record<string, NumericType>> = {
  number: { parse: parseNumber, unit: 1, defaultStep: 1 },
  range: { parse: parseNumber, unit: 1, defaultStep: 1 },
  date: { parse: parseDate, unit: DAY, defaultStep: 1, precision: DAY },
  month: { parse: parseMonth, unit: 1, defaultStep: 1, precision: 1 },
  week: { parse: parseWeek, unit: WEEK, defaultStep: 1, defaultBase: -3 * DAY, precision: WEEK },
  time: { parse: parseTime, unit: SECOND, defaultStep: 60, precision: 1 },
  'datetime-local': { parse: parseDateAndTime, unit: SECOND, defaultStep: 60, precision: 1 },
};
