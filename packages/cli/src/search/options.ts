// The command line of the two commands that search files.

import type { Dialect } from '@joyquery/core';
import type { ReadOptions } from '@joyquery/reader';
import { COMMON_FLAGS, languageOptions, type Parsed } from '../common/arguments';
import { READ_FLAGS, READ_HELP, readOptions } from './read-options';
import { undeclaredPrefixes } from './prefixes';
import { unescapedNames } from './unescaped-names';

export const SEARCH_FLAGS = {
  ...COMMON_FLAGS,
  ...READ_FLAGS,
  functions: { type: 'string' },
} as const;

export const SEARCH_HELP = `\
      --namespace PREFIX=URI
                          declare a prefix for selectors such as svg|a, where the file does not
                          or means another URI; may be repeated
      --functions MODULE  take custom pseudo-classes from a JavaScript file
${READ_HELP}
      --                  take what follows as SELECTOR and FILEs, even if it starts with -
  -h, --help              print this
  -V, --version           print the version

Exit code: 0 if something was found, 1 if nothing was, 2 after any error.
`;

/** Plain data, so that it can be sent to a thread. */
export interface SearchOptions extends ReadOptions {
  readonly selector: string;
  readonly dialect: Dialect;
  /** The prefixes in selectors whose meaning is left to each file. */
  readonly filePrefixes: readonly string[];
  /** What may be meant as a prefixed name in selectors, but has a bare colon. */
  readonly unescapedNames: readonly string[];
  readonly functionsPath?: string;
}

export async function searchOptions(
  selector: string,
  values: Parsed<typeof SEARCH_FLAGS>['values'],
  defaultDialect: Dialect,
  otherSelectors: readonly string[] = [],
): Promise<SearchOptions> {
  const { dialect = defaultDialect, namespaces } = languageOptions(values);
  const selectors = [selector, ...otherSelectors];
  return {
    ...(await readOptions(values)),
    selector,
    dialect,
    namespaces,
    filePrefixes: undeclaredPrefixes(selectors, namespaces),
    unescapedNames: unescapedNames(selectors),
    functionsPath: values.functions,
  };
}
