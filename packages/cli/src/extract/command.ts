import { isatty } from 'node:tty';
import { answerAbout, failWithHelp, parseArguments } from '../common/arguments';
import { checkFindsNodes } from '../search/check-selector';
import { arrayLayout, plainLayout, type Layout } from '../search/layout';
import { searchFiles } from '../search/search-files';
import { delimitedLayout } from './delimited-layout';
import { FLAGS, HELP, recordOptions, type RecordOptions } from './options';
import { prepareRecords } from './search';

function layoutFor(options: RecordOptions): Layout {
  if (options.diagnoses || options.format === 'jsonl') return plainLayout();
  return options.format === 'json' ? arrayLayout() : delimitedLayout(options);
}

export async function extractCommand(args: string[], entryUrl: string): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  if (await answerAbout(values, HELP)) return 0;
  if (positionals.length === 0) return failWithHelp(HELP);
  const [selector, ...paths] = positionals;
  const options = await recordOptions(selector, values);
  const searcher = await prepareRecords(options);
  checkFindsNodes(options, 'SELECTOR');
  if (paths.length === 0 && isatty(0)) return failWithHelp(HELP);
  return searchFiles(paths, { options, searcher, layout: layoutFor(options), entryUrl });
}
