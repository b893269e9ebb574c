import type { Query } from './host';
import { entriesOf, type Linkable } from './program';

export type Extent = 'all' | 'first';

/** Runs compiled code to its end or to its first result, and gives public elements. */
export function evaluate<N>(program: Linkable, query: Query<N>, extent: Extent): object[] {
  const entries = entriesOf(program, query.host);
  let found: unknown[] | undefined = entries[extent]?.(query);
  if (found === undefined) {
    const first = entries.stream(query).next();
    found = first.done ? [] : [first.value];
  }
  const { wrap } = query.host;
  for (let position = 0; position < found.length; position++) {
    found[position] = wrap(found[position] as N);
  }
  return found as object[];
}
