// `Host.state` for every host but a browser: what HTML defines is read from the tree and from live
// properties, and the rest is asked of the host's own `matches`.

import type { Host, Query } from '@joyquery/core';
import { askHost } from './ask-host';
import { isChecked, isDefault, isIndeterminate } from './choices';
import {
  isDisabled,
  isEnabled,
  isOptional,
  isReadOnly,
  isReadWrite,
  isRequired,
  showsPlaceholder,
} from './controls';
import { isRightToLeft } from './direction';
import { isDefined, isTarget } from './document';
import { has, htmlName } from './elements';
import { hasFocus, hasFocusWithin } from './focus';
import type { Records } from './records';
import { hasUserValidity, isInRange, isInvalid, isOutOfRange, isValid } from './validity';

type State = <N>(element: N, query: Query<N>, records: Records<N>) => boolean;

const STATES: Partial<Record<string, State>> = {
  // Up to version 26, jsdom calls the focused element `:active`. A pressed element is also hovered.
  ':active': (element, query) =>
    askHost(element, ':active', query) && askHost(element, ':hover', query),
  ':checked': isChecked,
  ':default': isDefault,
  ':defined': isDefined,
  ':dir(ltr)': (element, query) => !isRightToLeft(element, query),
  ':dir(rtl)': isRightToLeft,
  ':disabled': isDisabled,
  ':enabled': isEnabled,
  ':focus': hasFocus,
  ':focus-visible': (element, query, records) =>
    hasFocus(element, query, records) && askHost(element, ':focus-visible', query),
  ':focus-within': hasFocusWithin,
  ':in-range': isInRange,
  ':indeterminate': isIndeterminate,
  ':invalid': isInvalid,
  ':open': (element, query) =>
    has(element, 'open', query) && /^(details|dialog)$/.test(htmlName(element, query)),
  ':optional': isOptional,
  ':out-of-range': isOutOfRange,
  ':placeholder-shown': showsPlaceholder,
  ':read-only': isReadOnly,
  ':read-write': isReadWrite,
  ':required': isRequired,
  ':target': isTarget,
  ':user-invalid': (element, query, records) =>
    hasUserValidity(element, query, records) && isInvalid(element, query),
  ':user-valid': (element, query, records) =>
    hasUserValidity(element, query, records) && isValid(element, query),
  ':valid': isValid,
};

const NO_RECORDS = {};

function stateOf<N>(element: N, pseudoClass: string, query: Query<N>, records: Records<N>) {
  return STATES[pseudoClass]?.(element, query, records) ?? askHost(element, pseudoClass, query);
}

export function stateWith<N>(records: Records<N>): Host<N>['state'] {
  return (element, pseudoClass, query) => stateOf(element, pseudoClass, query, records);
}

/** For a library that keeps no private records. */
export const stateFromTree = <N>(element: N, pseudoClass: string, query: Query<N>): boolean =>
  stateOf(element, pseudoClass, query, NO_RECORDS);
