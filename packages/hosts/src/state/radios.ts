// Radio buttons, whose state depends on the others of their form and name.

import { once, type Query } from '@joyquery/core';
import { has, inputType, live, searchTree } from './elements';
import { formOwner } from './form-owner';

export interface RadioGroup<N> {
  checked: N | null;
  isRequired: boolean;
}

export function saysChecked<N>(input: N, query: Query<N>): boolean {
  const checked = live(input, 'checked', query);
  return typeof checked === 'boolean' ? checked : has(input, 'checked', query);
}

/** On a host that does not, such as linkedom, assigning `checked` makes a plain property. */
export function tracksChecked<N>(input: N, query: Query<N>): boolean {
  return typeof live(input, 'defaultChecked', query) === 'boolean';
}

function wasCheckedByScript<N>(radio: N, query: Query<N>): boolean {
  if (live(radio, 'checked', query) !== true) return false;
  return !has(radio, 'checked', query) || !tracksChecked(radio, query);
}

/** Checking a radio button unchecks the others, which not every host does. So the latest wins. */
function join<N>(group: RadioGroup<N>, radio: N, query: Query<N>): RadioGroup<N> {
  group.isRequired ||= has(radio, 'required', query);
  if (!saysChecked(radio, query)) return group;
  const isEarlier =
    group.checked !== null &&
    wasCheckedByScript(group.checked, query) &&
    !wasCheckedByScript(radio, query);
  if (!isEarlier) group.checked = radio;
  return group;
}

const emptyGroup = <N>(): RadioGroup<N> => ({ checked: null, isRequired: false });

function groupsByFormAndName<N>(query: Query<N>): Map<N | null, Map<string, RadioGroup<N>>> {
  const forms = new Map<N | null, Map<string, RadioGroup<N>>>();
  const isRadio = (element: N): boolean => inputType(element, query) === 'radio';
  for (const radio of searchTree(query, { names: ['input'] }, isRadio)) {
    const name = query.host.attribute(radio, 'name') ?? '';
    const form = formOwner(radio, query);
    const groups = forms.get(form) ?? new Map<string, RadioGroup<N>>();
    forms.set(form, groups.set(name, join(groups.get(name) ?? emptyGroup(), radio, query)));
  }
  return forms;
}

export function groupOf<N>(radio: N, query: Query<N>): RadioGroup<N> {
  const name = query.host.attribute(radio, 'name');
  const forms = name ? once(query, groupsByFormAndName, groupsByFormAndName<N>) : undefined;
  return forms?.get(formOwner(radio, query))?.get(name!) ?? join(emptyGroup(), radio, query);
}
