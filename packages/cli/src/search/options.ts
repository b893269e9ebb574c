// The command line of the two commands that search files.

import type { Dialect } from '@joyquery/core';
import type { ReadOptions } from '@joyquery/reader';
import { COMMON_FLAGS, languageOptions, wholeNumber, type Parsed } from '../common/arguments';
import { READ_FLAGS, READ_HELP, readOptions } from './read-options';

export const SEARCH_FLAGS = {
  ...COMMON_FLAGS,
  ...READ_FLAGS,
  functions: { type: 'string' },
  jobs: { type: 'string' },
  why: { type: 'boolean' },
} as const;

export const INPUT_HELP = `\
A SELECTOR that starts with /, ./, ../, ( or xpath= is XPath. A directory stands for the HTML and
XML files below it. Without FILE, or for -, it reads standard input. It unpacks gzip, and reads
XML of any size a record at a time where the selector allows.`;

export const SEARCH_HELP = `\
      --namespace PREFIX=URI
                          declare a prefix for selectors such as svg|a, where the file does not
                          or means another URI; may be repeated
      --functions MODULE  take custom pseudo-classes from a JavaScript file
      --jobs N            search N files at once; the default is up to one for each core,
                          and 1 with --functions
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
  readonly namespaces?: Readonly<Record<string, string>>;
  readonly functionsPath?: string;
  readonly jobs?: number;
  /** `--why`: print a diagnosis in place of the results. */
  readonly diagnoses: boolean;
}

export async function searchOptions(
  selector: string,
  values: Parsed<typeof SEARCH_FLAGS>['values'],
  defaultDialect: Dialect,
): Promise<SearchOptions> {
  const { dialect = defaultDialect, namespaces } = languageOptions(values);
  return {
    ...(await readOptions(values)),
    selector,
    dialect,
    namespaces,
    functionsPath: values.functions,
    jobs: wholeNumber('--jobs', values.jobs, 1),
    diagnoses: values.why ?? false,
  };
}
