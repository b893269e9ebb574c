// Checkboxes, radio buttons, options and default buttons, which depend on the others in their group.

import { nearest, memoFor, once, type Query } from '@joyquery/core';
import { has, inputType, is, keyword, live, searchTree } from './elements';

const isForm = <N>(element: N, query: Query<N>): boolean => is(element, 'form', query);
const isSelect = <N>(element: N, query: Query<N>): boolean => is(element, 'select', query);

function elementsById<N>(query: Query<N>): Map<string | null, N> {
  const identified = searchTree(query, { attribute: 'id' }, (element) => has(element, 'id', query));
  return new Map(
    identified.reverse().map((element) => [query.host.attribute(element, 'id'), element]),
  );
}

function formOwner<N>(control: N, query: Query<N>): N | null {
  const id = query.host.attribute(control, 'form');
  if (id === null) return nearest(query, control, query.host.parent, isForm);
  const named = once(query, elementsById, elementsById<N>).get(id) ?? null;
  return is(named, 'form', query) ? named : null;
}

function saysChecked<N>(input: N, query: Query<N>): boolean {
  const checked = live(input, 'checked', query);
  return typeof checked === 'boolean' ? checked : has(input, 'checked', query);
}

/** By form and name. Checking a radio button unchecks the others, so the last one wins. */
function checkedRadios<N>(query: Query<N>): Map<N | null, Map<string | null, N>> {
  const groups = new Map<N | null, Map<string | null, N>>();
  const isCheckedRadio = (element: N): boolean =>
    inputType(element, query) === 'radio' && saysChecked(element, query);
  for (const radio of searchTree(query, { names: ['input'] }, isCheckedRadio)) {
    const form = formOwner(radio, query);
    const byName = groups.get(form) ?? new Map<string | null, N>();
    groups.set(form, byName.set(query.host.attribute(radio, 'name'), radio));
  }
  return groups;
}

function checkedInGroup<N>(radio: N, query: Query<N>): N | undefined {
  const name = query.host.attribute(radio, 'name');
  const groups = name ? once(query, checkedRadios, checkedRadios<N>) : undefined;
  const checked = groups?.get(formOwner(radio, query))?.get(name);
  return checked ?? (saysChecked(radio, query) ? radio : undefined);
}

/** The one selected option of a `select` without `multiple`, by its markup. */
function soleSelection<N>(select: N, query: Query<N>): N | null {
  const { collect, parent, attribute } = query.host;
  const isOption = (element: N): boolean => is(element, 'option', query);
  const options = collect(query, select, { names: ['option'] }, isOption, Infinity);
  const marked = options.findLast((option) => has(option, 'selected', query));
  if (marked !== undefined) return marked;
  if (parseInt(attribute(select, 'size') ?? '') > 1) return null;
  const isAvailable = (option: N): boolean =>
    !has(option, 'disabled', query) &&
    !(is(parent(option), 'optgroup', query) && has(parent(option)!, 'disabled', query));
  return options.find(isAvailable) ?? null;
}

function isSelected<N>(option: N, query: Query<N>): boolean {
  const select = nearest(query, option, query.host.parent, isSelect);
  const selected = live(option, 'selected', query);
  // linkedom's `selected` only mirrors the attribute. A host that tracks it has `selectedIndex`.
  const isTracked = select === null || 'selectedIndex' in query.host.wrap(select);
  if (typeof selected === 'boolean' && isTracked) return selected;
  if (select === null || has(select, 'multiple', query)) return has(option, 'selected', query);
  const selections = memoFor<N, N | null>(query, soleSelection);
  if (!selections.has(select)) selections.set(select, soleSelection(select, query));
  return selections.get(select) === option;
}

export function isChecked<N>(element: N, query: Query<N>): boolean {
  const type = inputType(element, query);
  if (type === '') return is(element, 'option', query) && isSelected(element, query);
  if ((type !== 'checkbox' && type !== 'radio') || !saysChecked(element, query)) return false;
  const isTracked = typeof live(element, 'defaultChecked', query) === 'boolean';
  return type === 'checkbox' || isTracked || checkedInGroup(element, query) === element;
}

export function isIndeterminate<N>(element: N, query: Query<N>): boolean {
  const type = inputType(element, query);
  if (type === 'checkbox') return live(element, 'indeterminate', query) === true;
  if (type === 'radio') return checkedInGroup(element, query) === undefined;
  return is(element, 'progress', query) && !has(element, 'value', query);
}

function submits<N>(element: N, query: Query<N>): boolean {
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
