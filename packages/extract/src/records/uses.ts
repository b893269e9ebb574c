// What a shape looks at, for those who must know without running it: streaming, and `--why`.

import { isProperty, isUrlAttribute } from '../page/attributes';
import type { Alternative, CompiledField, Reading } from '../fields/compiled';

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
  /** As written: the selector with its suffix, and then each filter. */
  readonly stages: readonly string[];
  /** The `lang` and `xml:lang` of ancestors. */
  readonly usesLanguage: boolean;
  readonly usesBase: boolean;
}

function readsOf(reading: Reading): Use['reads'] {
  if (reading.kind === 'text' || reading.kind === 'own-text') return 'subtree';
  return reading.kind === 'attribute' && isProperty(reading.name) ? 'subtree' : reading.kind;
}

function useOf(
  { source, reading, filters, stages }: Alternative,
  field: string,
  parent: Use | null,
): Use {
  const attribute = reading.kind === 'attribute' ? reading.name : undefined;
  return {
    field,
    parent,
    language: source.language,
    text: source.text,
    reads: readsOf(reading),
    attribute,
    stages,
    usesLanguage: filters.some((filter) => filter.usesLanguage),
    usesBase:
      source.language === 'xpath' ||
      filters.some((filter) => filter.usesBase) ||
      isUrlAttribute(attribute?.toLowerCase() ?? ''),
  };
}

/** A shape that holds itself is listed once more inside itself, where its contexts may be others. */
function* usesIn(
  fields: readonly CompiledField[],
  parent: Use | null,
  enclosing: readonly (readonly CompiledField[])[],
): Generator<Use> {
  if (enclosing.indexOf(fields) !== enclosing.lastIndexOf(fields)) return;
  for (const { path, alternatives } of fields) {
    for (const alternative of alternatives) {
      const use = useOf(alternative, path, parent);
      const { reading } = alternative;
      yield use;
      if (reading.kind === 'record') yield* usesIn(reading.fields, use, [...enclosing, fields]);
    }
  }
}

/** Shapes that all hold each other are nested in more ways than can be listed. */
const MAX_USES = 10_000;

const wholeRecordUse = (field: string, text: string | null, reads: Use['reads']): Use => ({
  field,
  parent: null,
  language: 'selector',
  text,
  reads,
  stages: [],
  usesLanguage: false,
  usesBase: false,
});

/** One for each alternative of each field, at each place where its shape is nested. */
export function usesOf(fields: readonly CompiledField[], ignore: string | undefined): Use[] {
  const uses: Use[] = [];
  for (const use of usesIn(fields, null, [])) {
    if (uses.push(use) < MAX_USES) continue;
    // A callback may look anywhere, so it stands for the rest.
    uses.push(wholeRecordUse(use.field, null, 'callback'));
    break;
  }
  return ignore === undefined ? uses : [...uses, wholeRecordUse('', ignore, 'ignore')];
}
