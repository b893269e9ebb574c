// The value of an `input` or `textarea`, as a browser would have it.

import { isSpace, type Query } from '@joyquery/core';
import { has, inputType, live } from './elements';
import { NUMERIC_TYPES } from './numeric-types';

/** `String.prototype.trim` takes more than ASCII white space. */
export function trimSpace(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (start < end && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

function ownText<N>(element: N, query: Query<N>): string {
  const content = query.host.content(element);
  return content.filter((item) => typeof item === 'string').join('');
}

/** Not every host applies HTML's value sanitization, and applying it twice does no harm. */
export function valueOf<N>(control: N, query: Query<N>): string {
  const type = inputType(control, query);
  const current = live(control, 'value', query);
  if (type === '') return typeof current === 'string' ? current : ownText(control, query);
  const value =
    typeof current === 'string' ? current : (query.host.attribute(control, 'value') ?? '');
  const numeric = NUMERIC_TYPES[type];
  if (numeric !== undefined) return Number.isNaN(numeric.parse(value)) ? '' : value;
  const line = value.replace(/[\r\n]/g, '');
  if (type === 'email' && has(control, 'multiple', query)) {
    return line.split(',').map(trimSpace).join();
  }
  return type === 'email' || type === 'url' ? trimSpace(line) : line;
}
