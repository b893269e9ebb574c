// Whether a control is enabled, required or editable.

import { DOCUMENT_NODE, nearest, once, shadowHost, treeTop, type Query } from '@joyquery/core';
import { has, htmlName, inputType, is, isFormAssociated, keyword, live } from './elements';
import { valueOf } from './values';

const CAN_BE_DISABLED = /^(button|input|select|textarea|fieldset|optgroup|option)$/;
const TAKES_TEXT = /^(text|search|tel|url|email|password|number)$/;
const TAKES_DATE = /^(date|month|week|time|datetime-local)$/;

const isLegend = <N>(element: N, query: Query<N>): boolean => is(element, 'legend', query);

/** A disabled fieldset disables all its children but its first legend. */
function isDisabledByParent<N>(element: N, query: Query<N>): boolean {
  const { parent, previous } = query.host;
  const fieldset = parent(element);
  if (!is(fieldset, 'fieldset', query) || !has(fieldset!, 'disabled', query)) return false;
  return (
    !isLegend(element, query) || nearest(query, previous(element), previous, isLegend) !== null
  );
}

function canBeDisabled<N>(element: N, query: Query<N>): boolean {
  return CAN_BE_DISABLED.test(htmlName(element, query)) || isFormAssociated(element, query);
}

export function isDisabled<N>(element: N, query: Query<N>): boolean {
  if (!canBeDisabled(element, query)) return false;
  if (has(element, 'disabled', query)) return true;
  const { parent } = query.host;
  const name = htmlName(element, query);
  if (name !== 'option' && name !== 'optgroup') {
    return nearest(query, element, parent, isDisabledByParent) !== null;
  }
  const above = parent(element);
  const inherits =
    is(above, 'select', query) || (name === 'option' && is(above, 'optgroup', query));
  return inherits && isDisabled(above!, query);
}

export function isEnabled<N>(element: N, query: Query<N>): boolean {
  return canBeDisabled(element, query) && !isDisabled(element, query);
}

export function isRequired<N>(element: N, query: Query<N>): boolean {
  if (!has(element, 'required', query)) return false;
  const type = inputType(element, query);
  if (type === '') return /^(select|textarea)$/.test(htmlName(element, query));
  return TAKES_TEXT.test(type) || TAKES_DATE.test(type) || /^(checkbox|radio|file)$/.test(type);
}

export function isOptional<N>(element: N, query: Query<N>): boolean {
  const isControl = /^(button|input|select|textarea)$/.test(htmlName(element, query));
  return isControl && !isRequired(element, query);
}

function setsEditable<N>(element: N, query: Query<N>): boolean {
  return /^(|true|false|plaintext-only)$/.test(keyword(element, 'contenteditable', query) ?? '?');
}

function isInDesignMode<N>(query: Query<N>): boolean {
  const top = treeTop(query);
  const host = shadowHost(top, query);
  const isDocument = query.host.nodeType(top) === DOCUMENT_NODE;
  if (!isDocument && (host === null || !live(host, 'isConnected', query))) return false;
  const document = isDocument ? query.host.wrap(top) : live(top, 'ownerDocument', query);
  return /^on$/i.test((document as Partial<Document>).designMode ?? '');
}

export function isReadWrite<N>(element: N, query: Query<N>): boolean {
  const name = htmlName(element, query);
  if (name === 'input' || name === 'textarea') {
    const type = inputType(element, query);
    const takesTyping = type === '' || TAKES_TEXT.test(type) || TAKES_DATE.test(type);
    return takesTyping && !has(element, 'readonly', query) && !isDisabled(element, query);
  }
  if (name === '') return false;
  if (once(query, isInDesignMode, isInDesignMode)) return true;
  const deciding = nearest(query, element, query.host.parent, setsEditable);
  return deciding !== null && keyword(deciding, 'contenteditable', query) !== 'false';
}

export function isReadOnly<N>(element: N, query: Query<N>): boolean {
  return htmlName(element, query) !== '' && !isReadWrite(element, query);
}

export function showsPlaceholder<N>(element: N, query: Query<N>): boolean {
  if (!has(element, 'placeholder', query)) return false;
  const takesText = is(element, 'textarea', query) || TAKES_TEXT.test(inputType(element, query));
  return takesText && valueOf(element, query) === '';
}
