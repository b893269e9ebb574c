// Conversions between the four types: `string()`, `number()` and `boolean()`.

import type { ValueType } from '../syntax/signatures';
import { stringValueOf } from '../tree/string-value';
import type { Evaluation, Value } from './evaluation';

const NUMBER = /^[ \t\r\n]*-?(\d+(\.\d*)?|\.\d+)[ \t\r\n]*$/;

/** XPath has no exponents, no plus sign and no hexadecimal. */
export const parseNumber = (text: string): number => (NUMBER.test(text) ? Number(text) : NaN);

/** The shortest digits that tell the number apart, and never an exponent. */
export function formatNumber(number: number): string {
  const [mantissa, exponent] = String(number).split('e');
  if (exponent === undefined) return mantissa;
  const [sign, digits] = [number < 0 ? '-' : '', mantissa.replace(/\D/g, '')];
  const shift = Number(exponent);
  return (
    sign + (shift > 0 ? digits.padEnd(shift + 1, '0') : `0.${'0'.repeat(-shift - 1)}${digits}`)
  );
}

export const typeOfValue = (value: Value): ValueType =>
  typeof value === 'object' ? 'nodes' : (typeof value as ValueType);

export const formatScalar = (value: string | number | boolean): string =>
  typeof value === 'number' ? formatNumber(value) : String(value);

export const scalarToNumber = (value: string | number | boolean): number =>
  typeof value === 'string' ? parseNumber(value) : Number(value);

export function toString(value: Value, { query }: Evaluation): string {
  if (typeof value !== 'object') return formatScalar(value);
  return value.length > 0 ? stringValueOf(query, value[0]) : '';
}

export const toNumber = (value: Value, evaluation: Evaluation): number =>
  scalarToNumber(typeof value === 'object' ? toString(value, evaluation) : value);

export const toBoolean = (value: Value): boolean =>
  typeof value === 'object' ? value.length > 0 : Boolean(value);
