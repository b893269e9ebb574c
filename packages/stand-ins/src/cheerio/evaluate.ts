// Runs the stages of a selector. The arrays that pass between them are changed in place as
// cheerio-select's are: a search drops the roots that lie inside others, and they then match no more.

import { Matcher } from '../select/matcher';
import type { Selector } from '../select/selector';
import { domhandlerAdapter, isTag, type DomNode } from '../select/tree/domhandler-adapter';
import { prepareContext } from '../select/tree/roots';
import type { AnyOptions } from '../select/types';
import { topOf, uniqueSort } from './document-order';
import type { Rest, Stage, StagedList, StagedSelector } from './stages';

export interface RootedOptions extends AnyOptions {
  readonly root?: DomNode;
}

export type Place = DomNode | DomNode[];

export const rootsOf = (place: Place, includesNextSiblings: boolean | undefined) =>
  ({
    nodes: prepareContext(place, domhandlerAdapter, includesNextSiblings) as DomNode[],
    enters: 'all',
  }) as const;

function search(selector: Selector, place: Place, options: AnyOptions, limit: number): DomNode[] {
  const matcher = new Matcher(selector, options, place);
  return matcher.search(rootsOf(place, matcher.reachesSiblings), limit) as DomNode[];
}

function keepMatches(selector: Selector, place: Place, options: AnyOptions): DomNode[] {
  const elements = (Array.isArray(place) ? place : [place]).filter(isTag);
  if (elements.length === 0) return elements;
  return new Matcher(selector, options).filter(elements) as DomNode[];
}

/** `searches` says that a part with no combinator looks under `place`, and does not filter it. */
function runStage(
  { part, position, rest }: Stage,
  place: Place,
  options: RootedOptions,
  searches: boolean,
  limit: number,
): DomNode[] {
  const needed = 'needs' in position ? position.needs(rest ? Infinity : limit) : Infinity;
  if (needed === 0) return [];
  let matches: DomNode[];
  if (part === null)
    matches = (Array.isArray(place) ? place : (place.children ?? [])).filter(isTag);
  else if (searches || part.hasCombinator) matches = search(part.selector, place, options, needed);
  else matches = keepMatches(part.selector, place, options);
  matches = matches.slice(0, needed);

  if ('pick' in position) {
    matches = position.pick(matches);
  } else {
    const excluded = new Set(filterByList(position, matches, options));
    matches = matches.filter((element) => !excluded.has(element));
  }
  return rest && matches.length > 0 ? runRest(rest, matches, options, limit) : matches;
}

function runRest(rest: Rest, picked: DomNode[], outer: RootedOptions, limit: number): DomNode[] {
  const { next, hasCombinator, startsAtSiblings } = rest;
  const starts = startsAtSiblings ? rootsOf(picked, true).nodes : picked;
  let startSet: Set<object> | undefined;
  const isStart = (element: object): boolean => (startSet ??= new Set(starts)).has(element);
  const options = hasCombinator
    ? { ...outer, relativeSelector: false, rootFunc: isStart }
    : { ...outer, rootFunc: undefined };
  if ('position' in next) return runStage(next, starts, options, false, limit);
  if (hasCombinator) return search(next.selector, starts, options, limit);
  return keepMatches(next.selector, starts, options);
}

function filterByStages(
  { first, scoped }: StagedSelector,
  nodes: DomNode[],
  options: RootedOptions,
): DomNode[] {
  if (scoped === null) return runStage(first, nodes, options, false, nodes.length);
  const root = options.root ?? topOf(nodes[0]);
  const absolute = { ...options, context: nodes, relativeSelector: false };
  return runStage(scoped, root, absolute, true, nodes.length);
}

export function filterByList(
  list: StagedList,
  nodes: DomNode[],
  options: RootedOptions,
): DomNode[] {
  if (nodes.length === 0) return [];
  const { plain, staged } = list;
  const plainMatches = plain ? keepMatches(plain, nodes, options) : [];
  if (staged.length === 0) return plainMatches;

  const found = new Set(plainMatches);
  for (const selector of staged) {
    if (found.size > 0 && nodes.every((node) => found.has(node) || !isTag(node))) break;
    const matches = filterByStages(selector, nodes, options);
    // The matches of the only selector that has any keep their own order, if it is the last.
    if (found.size === 0 && selector === staged.at(-1)) return matches;
    for (const match of matches) found.add(match);
    if (found.size === nodes.length) break;
  }
  return found.size === nodes.length ? nodes : nodes.filter((node) => found.has(node));
}

export function someByList(list: StagedList, nodes: DomNode[], options: RootedOptions): boolean {
  const { plain, staged } = list;
  if (plain && new Matcher(plain, options).filter(nodes, 1).length > 0) return true;
  return staged.some((selector) => filterByStages(selector, nodes, options).length > 0);
}

export function selectByList(
  { plain, staged }: StagedList,
  place: Place,
  options: RootedOptions,
  limit: number,
): DomNode[] {
  if (plain && staged.length === 0) return search(plain, place, options, limit);
  const results = staged.map(({ first }) => runStage(first, place, options, true, limit));
  if (plain) results.push(search(plain, place, options, limit));
  return results.length === 1 ? results[0] : uniqueSort(results.flat());
}
