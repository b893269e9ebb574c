// Collects the selectors from the files and the command line, and finds all that is wrong with them.

import { existsSync } from 'node:fs';
import { isXPath } from '@joyquery/core';
import { describeError, LocatedError } from '@joyquery/reader';
import { describeFileError, fileError, UsageError } from '../common/errors';
import { inputName, readInput } from '../common/read-input';
import { DEFAULT_EXPORT } from './export-names';
import {
  analyseNamed,
  type AnalysedSelector,
  type ModuleOptions,
  type NamedSelector,
} from './module-source';
import { parseSelectorsFile } from './selectors-file';

interface Entry extends NamedSelector {
  origin(): string;
}

/** `NAME=SELECTOR`. A selector's own `=` always follows a `[`, a `(`, a backslash or a `/*`. */
const NAMED = /^((?:(?!\/\*)[^=[(\\])*)=([^]*)$/;

const SELECTOR_NAMED_XPATH = /^\s*xpath=(?!\s*(?:[-\w]+\(|@))/;

/** `xpath=a` is the selector `a`, exported as `xpath`. `xpath=count(a)` can only be XPath. */
const splitName = (argument: string): RegExpExecArray | null =>
  isXPath(argument) && !SELECTOR_NAMED_XPATH.test(argument) ? null : NAMED.exec(argument);

function argumentEntries(args: readonly string[]): Entry[] {
  const unnamed = args.filter((argument) => !splitName(argument));
  // `selectors.json` is a valid selector, and would be compiled without a word.
  const file = unnamed.find((argument) => /\.json$/i.test(argument) && existsSync(argument));
  if (file) throw new UsageError(`${file} is a file; write -i ${file}`);
  if (unnamed.length > 1) {
    throw new UsageError(
      `only one selector can go without a name; write NAME=${unnamed[1]}, ` +
        'or put quotes around a selector that has spaces',
    );
  }
  return args.map((argument, place) => {
    const [, name = DEFAULT_EXPORT, selector = argument] = splitName(argument) ?? [];
    return { name, selector, origin: () => `argument ${place + 1}` };
  });
}

async function fileEntries(path: string, problems: string[]): Promise<Entry[]> {
  const file = inputName(path);
  try {
    const entries = parseSelectorsFile(await readInput(path));
    if (entries.length === 0) problems.push(`${file}: holds no selectors`);
    return entries.map((entry) => ({ ...entry, origin: () => `${file}:${entry.place()}` }));
  } catch (cause) {
    if (!(cause instanceof LocatedError)) throw fileError(file, cause);
    problems.push(describeFileError(file, cause));
    return [];
  }
}

export async function gatherSelectors(
  inputPaths: readonly string[],
  args: readonly string[],
  options: ModuleOptions,
): Promise<{ selectors: AnalysedSelector[]; problems: string[] }> {
  const problems: string[] = [];
  const fromArguments = argumentEntries(args);
  const fromFiles: Entry[][] = [];
  for (const path of inputPaths) fromFiles.push(await fileEntries(path, problems));

  const selectors: AnalysedSelector[] = [];
  const byName = new Map<string, Entry>();
  for (const entry of [...fromFiles.flat(), ...fromArguments]) {
    try {
      const earlier = byName.get(entry.name);
      if (earlier) throw new Error(`a duplicate name; the first is at ${earlier.origin()}`);
      byName.set(entry.name, entry);
      selectors.push(analyseNamed(entry, options));
    } catch (error) {
      problems.push(`${entry.origin()}: ${JSON.stringify(entry.name)}: ${describeError(error)}`);
    }
  }
  return { selectors, problems };
}
