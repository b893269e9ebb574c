// `:checked`, `:indeterminate` and `:default`.

import { once, type Query } from '@joyquery/core';
import { has, inputType, is, keyword, live, searchTree } from './elements';
import { formOwner } from './form-owner';
import { isSelected } from './options';
import { groupOf, saysChecked, tracksChecked } from './radios';

export function isChecked<N>(element: N, query: Query<N>): boolean {
  const type = inputType(element, query);
  if (type === '') return is(element, 'option', query) && isSelected(element, query);
  if ((type !== 'checkbox' && type !== 'radio') || !saysChecked(element, query)) return false;
  if (type === 'checkbox') return true;
  // A host that tracks `checked` unchecks the others when a script checks one.
  const isAlone = !has(element, 'checked', query) && tracksChecked(element, query);
  return isAlone || groupOf(element, query).checked === element;
}

export function isIndeterminate<N>(element: N, query: Query<N>): boolean {
  const type = inputType(element, query);
  if (type === 'checkbox') return live(element, 'indeterminate', query) === true;
  if (type === 'radio') return groupOf(element, query).checked === null;
  return is(element, 'progress', query) && !has(element, 'value', query);
}

export function submits<N>(element: N, query: Query<N>): boolean {
  if (!is(element, 'button', query)) return /^(submit|image)$/.test(inputType(element, query));
  return !/^(reset|button)$/.test(keyword(element, 'type', query) ?? '');
}

function defaultButtons<N>(query: Query<N>): Map<N | null, N> {
  const buttons = searchTree(query, { names: ['button', 'input'] }, submits);
  return new Map(buttons.reverse().map((button) => [formOwner(button, query), button]));
}

export function isDefault<N>(element: N, query: Query<N>): boolean {
  if (/^(checkbox|radio)$/.test(inputType(element, query))) return has(element, 'checked', query);
  if (is(element, 'option', query)) return has(element, 'selected', query);
  const form = submits(element, query) ? formOwner(element, query) : null;
  return form !== null && once(query, defaultButtons, defaultButtons<N>).get(form) === element;
}
