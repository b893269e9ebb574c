// `min`, `max` and `step`.

import type { Query } from '@joyquery/core';
import { inputType, keyword } from './elements';
import { NUMERIC_TYPES, parseNumber, type NumericType } from './numeric-types';
import { valueOf } from './values';

/** What is absent or not well formed is `NaN`, which fails every comparison. */
export interface Range {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly base: number;
  /** A range of times whose `max` is before its `min` spans midnight. */
  readonly isReversed: boolean;
}

function stepOf({ unit, defaultStep, precision }: NumericType, written: string): number {
  if (written === 'any') return NaN;
  const given = parseNumber(written);
  const step = unit * (given > 0 ? given : defaultStep);
  return precision ? precision * Math.max(1, Math.round(step / precision)) : step;
}

/** A slider moves its value to a step between its limits if there is one. The lowest stands for all. */
function asSlider(range: Range): Range {
  const { step, base } = range;
  const min = Number.isNaN(range.min) ? 0 : range.min;
  const max = Math.max(min, Number.isNaN(range.max) ? 100 : range.max);
  const lowest = base + step * Math.ceil((min - base) / step);
  return { ...range, min, max, value: lowest >= min && lowest <= max ? lowest : min };
}

/** `null` unless it is an input of a numeric type. */
export function rangeOf<N>(input: N, query: Query<N>): Range | null {
  const name = inputType(input, query);
  const type = NUMERIC_TYPES[name];
  if (type === undefined) return null;
  const [min, max, initial] = ['min', 'max', 'value'].map((attribute) =>
    type.parse(query.host.attribute(input, attribute) ?? ''),
  );
  const range = {
    value: type.parse(valueOf(input, query)),
    min,
    max,
    step: stepOf(type, keyword(input, 'step', query) ?? ''),
    base: [min, initial].find(Number.isFinite) ?? type.defaultBase ?? 0,
    isReversed: name === 'time' && max < min,
  };
  return name === 'range' ? asSlider(range) : range;
}

export function isOutside({ value, min, max, isReversed }: Range): boolean {
  return isReversed ? value < min && value > max : value < min || value > max;
}

/** Browsers count in decimal, where 0.3 is three steps of 0.1. */
export function isOffStep({ value, step, base }: Range): boolean {
  const distance = value - base;
  const remainder = Math.abs(distance - step * Math.round(distance / step));
  return remainder > 4 * Number.EPSILON * Math.max(Math.abs(value), Math.abs(base));
}
