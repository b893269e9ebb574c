// The lookup that stands in for a long list. A key only picks the tests to try; they decide.

import { isSpace, lowerCase, type Query, type Predicate } from '@joyquery/core';

type Cases<N> = ReadonlyMap<string, Predicate<N>>;

/** The keys are in lower case. */
export const caseTable = <N>(rows: [string, Predicate<N>][]): Cases<N> => new Map(rows);

export function dispatch<N>(
  query: Query<N>,
  element: N,
  value: string | null,
  cases: Cases<N>,
): unknown {
  return value !== null && cases.get(lowerCase(value))?.(element, query);
}

export function dispatchTokens<N>(
  query: Query<N>,
  element: N,
  value: string | null,
  cases: Cases<N>,
): boolean {
  if (value === null) return false;
  const tokens = lowerCase(value);
  for (let start = 0, end = 0; end <= tokens.length; end++) {
    if (end < tokens.length && !isSpace(tokens.charCodeAt(end))) continue;
    if (cases.get(tokens.slice(start, end))?.(element, query)) return true;
    start = end + 1;
  }
  return false;
}
