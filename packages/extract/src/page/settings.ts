// The options that say how values are read, checked before any tree is seen.

import type { BoundFunctions, Program } from '@joyquery/core';
import { shownIn } from '../errors';
import { compileSelector } from '../fields/sources';
import { decimalMarkOf } from '../filters/number';
import type { ExtractOptions } from '../types';

export interface PageSettings {
  readonly ignore: { readonly program: Program; readonly functions: BoundFunctions | null } | null;
  /** That of `locale`. */
  readonly decimalMark: string | null;
  /** In a table, where pages keep sort keys in hidden elements. */
  readonly omitsHidden: boolean;
}

function compileIgnore(options: ExtractOptions<never>): PageSettings['ignore'] {
  const { ignore } = options;
  if (ignore == null) return null;
  if (typeof ignore !== 'string')
    throw new TypeError("ignore must be a selector, such as 'sup, nav'");
  try {
    const { program, functions } = compileSelector(ignore, options);
    return { program: (functions && program.withFunctions?.(functions)) ?? program, functions };
  } catch (error) {
    throw shownIn(ignore, 0, error, 'In ignore');
  }
}

export function settingsOf(options: ExtractOptions<never>, omitsHidden: boolean): PageSettings {
  const { locale } = options;
  const decimalMark = locale == null ? null : decimalMarkOf(locale);
  if (locale != null && decimalMark === null) {
    throw new RangeError(
      `The locale must be a language tag such as de-CH, not ${JSON.stringify(locale)}`,
    );
  }
  return { ignore: compileIgnore(options), decimalMark, omitsHidden };
}
