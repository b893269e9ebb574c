// Which options of a `select` are selected.

import { memoFor, nearest, type Query } from '@joyquery/core';
import { has, is, live } from './elements';

const isSelect = <N>(element: N, query: Query<N>): boolean => is(element, 'select', query);
const isOption = <N>(element: N, query: Query<N>): boolean => is(element, 'option', query);

export function optionsOf<N>(select: N, query: Query<N>): N[] {
  return query.host.collect(query, select, { names: ['option'] }, isOption, Infinity);
}

/** Whether it shows one option at a time, and so has one selected if it can. */
export function isDropDown<N>(select: N, query: Query<N>): boolean {
  const size = parseInt(query.host.attribute(select, 'size') ?? '');
  return !has(select, 'multiple', query) && !(size > 1);
}

/** The one selected option of a `select` without `multiple`, by its markup. */
function soleSelection<N>(select: N, query: Query<N>): N | null {
  const { parent } = query.host;
  const options = optionsOf(select, query);
  const marked = options.findLast((option) => has(option, 'selected', query));
  if (marked !== undefined || !isDropDown(select, query)) return marked ?? null;
  const isAvailable = (option: N): boolean =>
    !has(option, 'disabled', query) &&
    !(is(parent(option), 'optgroup', query) && has(parent(option)!, 'disabled', query));
  return options.find(isAvailable) ?? null;
}

export function isSelected<N>(option: N, query: Query<N>): boolean {
  const select = nearest(query, option, query.host.parent, isSelect);
  const selected = live(option, 'selected', query);
  // linkedom's `selected` only mirrors the attribute. A host that tracks it has `selectedOptions`.
  const isTracked = select === null || 'selectedOptions' in query.host.wrap(select);
  if (typeof selected === 'boolean' && isTracked) return selected;
  if (select === null || has(select, 'multiple', query)) return has(option, 'selected', query);
  const selections = memoFor<N, N | null>(query, soleSelection);
  if (!selections.has(select)) selections.set(select, soleSelection(select, query));
  return selections.get(select) === option;
}
