// Whether a control breaks one of its constraints (HTML, "constraint validation"). A host's own
// `validity` is asked only for a custom error, as the rest of it is absent or often wrong.
// `minlength` and `maxlength` bind only what a user has typed.

import { once, type Query } from '@joyquery/core';
import { isRequired } from './controls';
import { has, htmlName, inputType, live } from './elements';
import { isDropDown, isSelected, optionsOf } from './options';
import { groupOf, saysChecked } from './radios';
import { isOffStep, isOutside, rangeOf } from './ranges';
import { trimSpace, valueOf } from './values';

const TAKES_PATTERN = /^(text|search|tel|url|email|password)$/;
const DOMAIN_LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i;

function isEmail(text: string): boolean {
  const domain = /^[\w.!#$%&'*+/=?^`{|}~-]+@(.*)$/.exec(text)?.[1];
  return domain !== undefined && domain.split('.').every((label) => DOMAIN_LABEL.test(label));
}

function isUrl(text: string): boolean {
  try {
    return Boolean(new URL(text));
  } catch {
    return false;
  }
}

/** A pattern that does not compile by itself is ignored. */
function compilePattern(pattern: string): RegExp | null {
  try {
    return new RegExp(`^(?:${new RegExp(pattern, 'v').source})$`, 'v');
  } catch {
    return null;
  }
}

function isMalformedText<N>(input: N, type: string, query: Query<N>): boolean {
  const value = valueOf(input, query);
  if (value === '') return false;
  const values = type === 'email' && has(input, 'multiple', query) ? value.split(',') : [value];
  if (type === 'email' ? !values.every(isEmail) : type === 'url' && !isUrl(value)) return true;
  const source = query.host.attribute(input, 'pattern');
  const pattern =
    source === null ? null : once(query, `pattern=${source}`, () => compilePattern(source));
  return pattern !== null && !values.every((one) => pattern.test(one));
}

function hasEmptyValue<N>(option: N, query: Query<N>): boolean {
  const value = query.host.attribute(option, 'value');
  if (value !== null) return value === '';
  for (let pending: (N | string)[] = [option], item; (item = pending.pop()) !== undefined;) {
    if (typeof item === 'string') {
      if (trimSpace(item) !== '') return false;
    } else if (htmlName(item, query) !== 'script') {
      for (const child of query.host.content(item)) pending.push(child);
    }
  }
  return true;
}

/** A first option without a value is only a prompt. */
function lacksSelection<N>(select: N, query: Query<N>): boolean {
  const options = optionsOf(select, query);
  const isPrompt = (option: N): boolean =>
    option === options[0] &&
    isDropDown(select, query) &&
    query.host.parent(option) === select &&
    hasEmptyValue(option, query);
  return !options.some((option) => isSelected(option, query) && !isPrompt(option));
}

function lacksValue<N>(control: N, type: string, query: Query<N>): boolean {
  if (type === 'radio') {
    // In Chromium, one without a name is in no group.
    if (!query.host.attribute(control, 'name')) return false;
    const group = groupOf(control, query);
    return group.isRequired && group.checked === null;
  }
  if (!isRequired(control, query)) return false;
  if (type === 'checkbox') return !saysChecked(control, query);
  if (type === 'file') return !(live(control, 'files', query) as FileList | undefined)?.length;
  if (htmlName(control, query) === 'select') return lacksSelection(control, query);
  return valueOf(control, query) === '';
}

export function breaksConstraint<N>(control: N, query: Query<N>): boolean {
  if ((live(control, 'validity', query) as ValidityState | undefined)?.customError) return true;
  const type = inputType(control, query);
  if (lacksValue(control, type, query)) return true;
  if (TAKES_PATTERN.test(type)) return isMalformedText(control, type, query);
  const range = rangeOf(control, query);
  return range !== null && (isOutside(range) || isOffStep(range));
}
