import type { ResultIterator } from '@joyquery/core';

/** The ways to start a search. An iterator picks by its first call. */
export interface Search {
  stream(): Iterator<object>;
  all(): object[];
  /** The first result, or `undefined` where that is no cheaper than `stream`. */
  first?(): object | null | undefined;
}

export function createIterator(search: Search): ResultIterator<object> {
  /** `undefined` before the search starts, and `null` after it ends. */
  let stream: Iterator<object> | null | undefined;
  /** Keeps results unique when the caller moves one ahead of the stream. */
  const returned = new Set<object>();
  const isFresh = (): boolean => stream === undefined && returned.size === 0;

  function next(): object | null {
    if (stream === undefined) stream = search.stream();
    while (stream !== null) {
      const { done, value } = stream.next() as { done?: boolean; value: object };
      if (done) stream = null;
      else if (returned.size < returned.add(value).size) return value;
    }
    return null;
  }

  function slice(start: number, count: number): object[] {
    const found: object[] = [];
    if (!(start >= 0 && count > 0)) return found;
    const first = start === 0 && count === 1 && isFresh() ? search.first?.() : undefined;
    if (first === null) stream = null;
    if (first) {
      returned.add(first);
      return [first];
    }
    for (let element; found.length < count && (element = next());) {
      if (start-- < 1) found.push(element);
    }
    return found;
  }

  function get(index?: number, count?: number): object[] | object | null {
    if (count != null) return slice(index ?? 0, count);
    if (index != null) return slice(index, 1)[0] ?? null;
    if (!isFresh()) return slice(0, Infinity);
    stream = null;
    return search.all();
  }

  function* rest(): Iterator<object> {
    for (let element; (element = next());) yield element;
  }

  return Object.assign(next, { get, [Symbol.iterator]: rest }) as ResultIterator<object>;
}
