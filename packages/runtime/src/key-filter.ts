// Most selectors of a style sheet match nothing on a given page, and most in programs are a name or a
// class. So before its code is generated, a selector first asks each element for its keys. It is
// planned only once an element has them, and not even then if the keys are the whole selector.

import {
  COMPARISONS,
  hintOf,
  type Clause,
  type Key,
  type Keys,
  type Meter,
} from '@joyquery/codegen';
import {
  lowerCase,
  nearest,
  type Entries,
  type Hint,
  type Host,
  type Query,
  type Predicate,
} from '@joyquery/core';
import * as intrinsics from './intrinsics';

const { hasClass, hasId } = intrinsics;

function predicateOfKey<N>(key: Key, { html, hasName, attribute }: Host<N>): Predicate<N> {
  const { name } = key;
  if (key.kind === 'outside') return key.test;
  if (key.kind === 'class')
    return (element, query) => hasClass(query, attribute(element, 'class'), name);
  if (key.kind === 'id') return (element, query) => hasId(query, attribute(element, 'id'), name);
  const written = html ? lowerCase(name) : name;
  if (key.kind !== 'attribute') return (element) => hasName(element, written);
  const { value, ignoresCase, comparison } = key;
  const compare = intrinsics[COMPARISONS[ignoresCase ? 'present' : comparison]];
  return (element) => compare(attribute(element, written), value);
}

const either =
  <N>(one: Predicate<N>, other: Predicate<N>): Predicate<N> =>
  (element, query) =>
    one(element, query) || other(element, query);
const both =
  <N>(one: Predicate<N>, other: Predicate<N>): Predicate<N> =>
  (element, query) =>
    one(element, query) && other(element, query);

function predicateOfClause<N>(clause: Clause, host: Host<N>): Predicate<N> {
  if (clause.length === 1) return predicateOfKey(clause[0], host);
  return clause.map((key) => predicateOfKey(key, host)).reduce(either, () => false);
}

/** For a selector whose results are the context's descendants that it `matches`. */
export class KeyFilter<N> implements Entries<N> {
  private readonly hasKeys: Predicate<N>;
  private hint: Hint | undefined = undefined;
  private predicate: Predicate<N> | undefined = undefined;
  /** The checks that would spare the planning have passed once, and are now skipped. */
  private isPlanned = false;

  constructor(
    private readonly keys: Keys,
    private readonly planned: Entries<N>,
    private readonly host: Host<N>,
    private readonly meter: Meter,
  ) {
    this.hasKeys = predicateOfClause(keys.own[0], host);
    for (let place = 1; place < keys.own.length; place++) {
      this.hasKeys = both(this.hasKeys, predicateOfClause(keys.own[place], host));
    }
  }

  get matches(): Predicate<N> {
    const { hasKeys, meter, planned } = this;
    return (this.predicate ??= this.keys.areEnough
      ? (element, query) => hasKeys(element, query) && (meter.countTests(1), true)
      : (element, query) => hasKeys(element, query) && planned.matches(element, query));
  }

  all(query: Query<N>): N[] {
    return this.keepMatches(this.collect(query, this.hasKeys, Infinity), query);
  }

  first(query: Query<N>): N[] {
    if (!this.isPlanned) {
      const candidates = this.collect(query, this.hasKeys, 1);
      if (candidates.length === 0 || this.keys.areEnough)
        return this.keepMatches(candidates, query);
      query.visited = 0;
      this.isPlanned = true;
    }
    return this.collect(query, this.matches, 1);
  }

  stream(query: Query<N>): Iterator<N> {
    return this.planned.stream(query);
  }

  private collect(query: Query<N>, predicate: Predicate<N>, limit: number): N[] {
    const { host } = this;
    return host.collect(
      query,
      query.root!,
      (this.hint ??= hintOf(this.keys, host)),
      predicate,
      limit,
    );
  }

  private keepMatches(candidates: N[], query: Query<N>): N[] {
    if (this.keys.areEnough || candidates.length === 0) {
      this.meter.countTests(candidates.length);
      return candidates;
    }
    this.isPlanned ||= this.keys.ancestors.every((clause) =>
      this.isAboveAny(clause, candidates, query),
    );
    if (!this.isPlanned) return [];
    const { matches } = this.planned;
    return candidates.filter((element) => matches(element, query));
  }

  /** A look at the ancestors costs less than planning. */
  private isAboveAny(clause: Clause, elements: N[], query: Query<N>): boolean {
    const { parent } = this.host;
    const fits = predicateOfClause(clause, this.host);
    return elements.some((element) => nearest(query, parent(element), parent, fits) !== null);
  }
}
