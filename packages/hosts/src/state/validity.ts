// `:valid`, `:invalid`, `:in-range` and `:out-of-range`. They call no method of the host, since
// `checkValidity` fires an event.

import { nearest, once, type Query } from '@joyquery/core';
import { submits } from './choices';
import { breaksConstraint } from './constraints';
import { isDisabled } from './controls';
import { has, htmlName, inputType, is, isFormAssociated, searchTree } from './elements';
import { formOwner } from './form-owner';
import { isOutside, rangeOf } from './ranges';
import type { Records } from './records';

const CONTROLS = ['button', 'input', 'select', 'textarea'];
/** `image` is Chromium's addition to HTML's list. */
const NEVER_VALIDATED = /^(hidden|reset|button|image)$/;

const isDatalist = <N>(element: N, query: Query<N>): boolean => is(element, 'datalist', query);

/** HTML's "candidate for constraint validation". */
function isValidated<N>(element: N, query: Query<N>): boolean {
  const name = htmlName(element, query);
  if (!CONTROLS.includes(name)) return false;
  const isBarred =
    name === 'button'
      ? !submits(element, query)
      : name !== 'select' &&
        (has(element, 'readonly', query) || NEVER_VALIDATED.test(inputType(element, query)));
  return (
    !isBarred &&
    !isDisabled(element, query) &&
    nearest(query, element, query.host.parent, isDatalist) === null
  );
}

function isInvalidControl<N>(element: N, query: Query<N>): boolean {
  return isValidated(element, query) && breaksConstraint(element, query);
}

/** A form answers for the controls that it owns, and a fieldset for those below it. */
function invalidGroups<N>(query: Query<N>): Record<'form' | 'fieldset', Set<N | null>> {
  const { parent } = query.host;
  const owners = new Set<N | null>();
  const ancestors = new Set<N | null>();
  for (const control of searchTree(query, { names: CONTROLS }, isInvalidControl)) {
    owners.add(formOwner(control, query));
    for (let above = parent(control); above !== null && !ancestors.has(above);) {
      ancestors.add(above);
      above = parent(above);
    }
  }
  return { form: owners, fieldset: ancestors };
}

/** `null` for an element that is neither valid nor invalid. */
function validityOf<N>(element: N, query: Query<N>): boolean | null {
  const name = htmlName(element, query);
  if (name === 'form' || name === 'fieldset') {
    return !once(query, invalidGroups, invalidGroups<N>)[name].has(element);
  }
  if (isValidated(element, query)) return !breaksConstraint(element, query);
  // Only `setValidity` makes a custom element invalid, and no host has that method.
  return isFormAssociated(element, query) || null;
}

export function hasUserValidity<N>(element: N, query: Query<N>, records: Records<N>): boolean {
  const isRecorded = records.hasUserValidity?.(element) ?? false;
  return isRecorded && /^(input|select|textarea)$/.test(htmlName(element, query));
}

export const isValid = <N>(element: N, query: Query<N>): boolean =>
  validityOf(element, query) === true;

export const isInvalid = <N>(element: N, query: Query<N>): boolean =>
  validityOf(element, query) === false;

export function isInRange<N>(element: N, query: Query<N>): boolean {
  const range = rangeOf(element, query);
  if (range === null || !isValidated(element, query)) return false;
  // HTML always asks for a limit. Chromium does not for an empty input.
  if (Number.isNaN(range.value)) return true;
  return !(Number.isNaN(range.min) && Number.isNaN(range.max)) && !isOutside(range);
}

export function isOutOfRange<N>(element: N, query: Query<N>): boolean {
  const range = rangeOf(element, query);
  return range !== null && isOutside(range) && isValidated(element, query);
}
