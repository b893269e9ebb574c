import { isatty } from 'node:tty';
import { answerAbout, failWithHelp, parseArguments } from '../common/arguments';
import { checkSelector } from '../search/check-selector';
import { loadFunctions } from '../search/load-functions';
import { provisionalNamespaces } from '../search/prefixes';
import { searchFiles } from '../search/search-files';
import { FLAGS, HELP, recordOptions } from './options';
import { compileFields } from './records';
import { printRecords } from './search';

export async function extractCommand(args: string[], entryUrl: string): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  if (await answerAbout(values, HELP)) return 0;
  if (positionals.length === 0) return failWithHelp(HELP);
  const [selector, ...paths] = positionals;
  const options = await recordOptions(selector, values);
  const functions = await loadFunctions(options.functionsPath);
  checkSelector(options, values.dialect, functions);
  const namespaces = provisionalNamespaces(options);
  compileFields(options.fields, { dialect: options.dialect, namespaces, functions });
  if (paths.length === 0 && isatty(0)) return failWithHelp(HELP);
  const isArray = options.format === 'json';
  return searchFiles(paths, { search: printRecords, options, entryUrl, isArray });
}
