// What a shape looks at, for those who must know without running it: streaming, and `--why`.

import { isProperty, isUrlAttribute } from '../page/attributes';
import type { Alternative, CompiledField, Reading } from './compiled';

export interface Use {
  /** The field's path; `''` for `ignore`. */
  readonly field: string;
  /** The use whose matches are this one's contexts; `null` for the record. */
  readonly parent: Use | null;
  readonly language: 'selector' | 'xpath';
  /** Without suffix and filters; `null` for the context itself. */
  readonly text: string | null;
  /** What is read of each match. `ignore` is tested on the elements inside those that are read. */
  readonly reads: 'attribute' | 'subtree' | 'next-text' | 'record' | 'callback' | 'ignore';
  readonly attribute?: string;
  /** The `lang` and `xml:lang` of ancestors. */
  readonly usesLanguage: boolean;
  readonly usesBase: boolean;
}

function readsOf(reading: Reading): Use['reads'] {
  if (reading.kind === 'text' || reading.kind === 'own-text') return 'subtree';
  return reading.kind === 'attribute' && isProperty(reading.name) ? 'subtree' : reading.kind;
}

function useOf({ source, reading, filters }: Alternative, field: string, parent: Use | null): Use {
  const attribute = reading.kind === 'attribute' ? reading.name : undefined;
  return {
    field,
    parent,
    language: source.language,
    text: source.text,
    reads: readsOf(reading),
    attribute,
    usesLanguage: filters.some((filter) => filter.usesLanguage),
    usesBase:
      source.language === 'xpath' ||
      filters.some((filter) => filter.usesBase) ||
      isUrlAttribute(attribute?.toLowerCase() ?? ''),
  };
}

/** One for each alternative of each field. A shape that is nested in several places is listed once. */
export function usesOf(fields: readonly CompiledField[], ignore: string | undefined): Use[] {
  const uses: Use[] = [];
  const parents = new Map<readonly CompiledField[], Use | null>([[fields, null]]);
  for (const [shape, parent] of parents) {
    for (const { path, alternatives } of shape) {
      for (const alternative of alternatives) {
        const use = useOf(alternative, path, parent);
        const { reading } = alternative;
        uses.push(use);
        if (reading.kind === 'record' && !parents.has(reading.fields)) {
          parents.set(reading.fields, use);
        }
      }
    }
  }
  if (ignore === undefined) return uses;
  const needs = { usesLanguage: false, usesBase: false };
  return [
    ...uses,
    { field: '', parent: null, language: 'selector', text: ignore, reads: 'ignore', ...needs },
  ];
}
