import { isatty } from 'node:tty';
import { answerAbout, failWithHelp, parseArguments } from '../common/arguments';
import { print } from '../common/run-command';
import { checkSelector } from '../search/check-selector';
import { loadFunctions } from '../search/load-functions';
import { provisionalNamespaces } from '../search/prefixes';
import { searchFiles } from '../search/search-files';
import { FLAGS, HELP, queryOptions, type QueryOptions } from './options';
import { printMatches } from './search';

async function printExplanation(options: QueryOptions, functions?: object): Promise<void> {
  const { explain } = await import('@joyquery/runtime/debug');
  const { selector, dialect } = options;
  const namespaces = provisionalNamespaces(options);
  const { plan, code } = explain(selector, { dialect, namespaces, functions });
  await print(`Plan:\n${plan.trimEnd()}\n\nCode:\n${code.trimEnd()}\n`);
}

export async function queryCommand(args: string[], entryUrl: string): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  if (await answerAbout(values, HELP)) return 0;
  if (positionals.length === 0) return failWithHelp(HELP);
  const [selector, ...paths] = positionals;
  const options = await queryOptions(selector, values);
  const functions = await loadFunctions(options.functionsPath);
  checkSelector(options, values.dialect, functions);
  if (values.explain) {
    await printExplanation(options, functions);
    return 0;
  }
  if (paths.length === 0 && isatty(0)) return failWithHelp(HELP);
  const isArray = options.output === 'json';
  return searchFiles(paths, { search: printMatches, options, entryUrl, isArray });
}
