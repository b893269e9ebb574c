import type { Query } from '@joyquery/core';
import { tidyText } from './tidy-text';

export const textPattern = (source: string, flags: string): RegExp => new RegExp(source, flags);

/** `search`, unlike `test`, keeps no place between calls under the `g` and `y` flags. */
export function textMatches<N>(query: Query<N>, element: N, pattern: RegExp): boolean {
  return tidyText(query, element).search(pattern) >= 0;
}
