// `Host.state` for every host but a browser: what HTML defines is read from the tree and from live
// properties, and the rest is asked of the host's own `matches`.

import { once, type Query } from '@joyquery/core';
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
import { hasFocus, hasFocusWithin, isDefined, isTarget } from './document';
import { has, htmlName } from './elements';
import { isInRange, isInvalid, isOutOfRange, isValid } from './validity';

type State = <N>(element: N, query: Query<N>) => boolean;

const STATES: Partial<Record<string, State>> = {
  // Up to version 26, jsdom takes the focused element for active. A pressed one is under the pointer.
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
  ':focus-visible': (element, query) =>
    hasFocus(element, query) && askHost(element, ':focus-visible', query),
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
  // No user has been at the form, and asking jsdom would fire `invalid`.
  ':user-invalid': () => false,
  ':user-valid': () => false,
  ':valid': isValid,
};

function askHost<N>(element: N, pseudoClass: string, query: Query<N>): boolean {
  const refused = once(query, askHost, () => new Set<string>());
  if (refused.has(pseudoClass)) return false;
  try {
    return (query.host.wrap(element) as Partial<Element>).matches?.(pseudoClass) ?? false;
  } catch {
    refused.add(pseudoClass);
    return false;
  }
}

export function stateFromTree<N>(element: N, pseudoClass: string, query: Query<N>): boolean {
  return STATES[pseudoClass]?.(element, query) ?? askHost(element, pseudoClass, query);
}
