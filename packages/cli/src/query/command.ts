import { isatty } from 'node:tty';
import { answerAbout, failWithHelp, parseArguments } from '../common/arguments';
import { print } from '../common/run-command';
import { checkFindsNodes, reportAmbiguities } from '../search/check-selector';
import { arrayLayout, plainLayout } from '../search/layout';
import { searchFiles } from '../search/search-files';
import { FLAGS, HELP, queryOptions } from './options';
import { prepareQuery } from './search';

export async function queryCommand(args: string[], entryUrl: string): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  if (await answerAbout(values, HELP)) return 0;
  if (positionals.length === 0) return failWithHelp(HELP);
  const [selector, ...paths] = positionals;
  const options = await queryOptions(selector, values);
  const { output, diagnoses } = options;
  const searcher = await prepareQuery(options);
  reportAmbiguities(options, values.dialect);
  if (values.explain) {
    const { explanationOf } = await import('./explain');
    await print(await explanationOf(options));
    return 0;
  }
  if (output === 'count' || output === 'attr') checkFindsNodes(options, `--${output}`);
  if (paths.length === 0 && isatty(0)) return failWithHelp(HELP);
  const layout = output === 'json' && !diagnoses ? arrayLayout() : plainLayout();
  return searchFiles(paths, { options, searcher, layout, entryUrl });
}
