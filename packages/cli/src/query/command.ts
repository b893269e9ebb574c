import { isatty } from 'node:tty';
import { analyse } from '@joyquery/codegen';
import { bindFunctions } from '@joyquery/support';
import { answerAbout, failWithHelp, parseArguments } from '../common/arguments';
import { describeFileError, EXIT_TROUBLE } from '../common/errors';
import { inputName, readInput, STANDARD_INPUT } from '../common/read-input';
import { print, report } from '../common/run-command';
import type { Placement } from './format-matches';
import { mayFillHeap, searchInThread } from './large-search';
import { loadFunctions } from './load-functions';
import { FLAGS, HELP, queryOptions, type QueryOptions } from './options';
import { search, type SearchEvent } from './search';

const EXIT_FOUND = 0;
const EXIT_NONE = 1;

/** Throws for a bad selector, so that it is reported once, and before any input is awaited. */
function checkSelector(options: QueryOptions, functions: object | undefined): void {
  const { selector, dialect, namespaces } = options;
  const analysis = analyse(selector, { dialect, namespaces, defaultDialect: 'joyquery' });
  if (analysis.pseudoClasses) bindFunctions(analysis, functions);
  for (const warning of analysis.warnings) report(`warning: ${warning}`);
}

async function printExplanation(options: QueryOptions, functions?: object): Promise<void> {
  const { explain } = await import('@joyquery/runtime/debug');
  const { selector, dialect, namespaces } = options;
  const { plan, code } = explain(selector, { dialect, namespaces, functions });
  await print(`Plan:\n${plan.trimEnd()}\n\nCode:\n${code.trimEnd()}\n`);
}

async function* searchFile(
  path: string,
  options: QueryOptions,
  placement: Placement,
  entryUrl: string,
): AsyncGenerator<SearchEvent, void> {
  try {
    const job = { options, placement, bytes: await readInput(path) };
    yield* mayFillHeap(job) ? searchInThread(job, entryUrl) : search(job);
  } catch (error) {
    yield { kind: 'error', text: describeFileError(placement.name, error) };
  }
}

async function searchFiles(
  paths: string[],
  options: QueryOptions,
  entryUrl: string,
): Promise<number> {
  let hasFound = false;
  let hasFailed = false;
  let hasPrinted = false;
  if (options.output === 'json') await print('[');
  for (const path of paths) {
    const placement: Placement = {
      name: inputName(path),
      isLabelled: paths.length > 1,
      isContinued: hasPrinted,
    };
    for await (const event of searchFile(path, options, placement, entryUrl)) {
      if (event.kind === 'found') {
        hasFound = true;
      } else if (event.kind === 'output') {
        hasPrinted = true;
        await print(event.text);
      } else if (event.kind === 'warning') {
        report(`warning: ${event.text}`);
      } else {
        hasFailed = true;
        // Set at once, because a closed pipe ends the command without a return from here.
        process.exitCode = EXIT_TROUBLE;
        report(event.text);
      }
    }
  }
  if (options.output === 'json') await print(hasPrinted ? '\n]\n' : ']\n');
  if (hasFailed) return EXIT_TROUBLE;
  return hasFound ? EXIT_FOUND : EXIT_NONE;
}

export async function queryCommand(args: string[], entryUrl: string): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  if (await answerAbout(values, HELP)) return 0;
  if (positionals.length === 0) return failWithHelp(HELP);
  const [selector, ...paths] = positionals;
  const options = queryOptions(selector, values);
  const functions = await loadFunctions(options.functionsPath);
  checkSelector(options, functions);
  if (values.explain) {
    await printExplanation(options, functions);
    return 0;
  }
  if (paths.length === 0 && isatty(0)) return failWithHelp(HELP);
  return searchFiles(paths.length > 0 ? paths : [STANDARD_INPUT], options, entryUrl);
}
