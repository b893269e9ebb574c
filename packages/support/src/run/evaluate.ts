import { entriesOf, firstOf, type Linkable, type Query } from '@joyquery/core';

export type Extent = 'all' | 'first';

/** Runs compiled code to its end or to its first result. */
export function find<N>(program: Linkable, query: Query<N>, extent: Extent): N[] {
  const entries = entriesOf(program, query.host);
  return extent === 'all' ? entries.all(query) : firstOf(entries, query);
}

/** The same, in public elements. */
export function evaluate<N>(program: Linkable, query: Query<N>, extent: Extent): object[] {
  const found: unknown[] = find(program, query, extent);
  const { wrap } = query.host;
  for (let position = 0; position < found.length; position++) {
    found[position] = wrap(found[position] as N);
  }
  return found as object[];
}
