// `--why`: what each step of the selector finds, and how many records have each field.

import type { Match, Run, Search } from '@joyquery/stream';
import { printable } from '../common/printable';
import type { SearchEvent } from '../jobs/events';
import type { InputFile } from '../jobs/job';
import { Examiner } from './examiner';
import { Sample } from './sample';

export interface Findings {
  readonly isFound: boolean;
  readonly lines: readonly string[];
}

/** A command's own part of the diagnosis. */
export type Examine = (examiner: Examiner, run: Run, matches: Match[]) => Findings;

/** `search` builds the whole tree. A file that is cut short is diagnosed as far as it goes. */
export async function* diagnoseFile(
  file: InputFile,
  search: Search,
  examine: Examine,
): AsyncGenerator<SearchEvent> {
  const sample = new Sample();
  const run = await file.open(search, (source) => sample.of(source));
  let matches: Match[] = [];
  let failure: { readonly error: unknown } | undefined;
  try {
    for await (const found of run) matches = matches.concat(found);
  } catch (error) {
    if (!sample.megabytes) failure = { error };
  }
  const { isFound, lines } = examine(await Examiner.of(run), run, matches);
  if (isFound) yield { kind: 'found' };
  const report = [
    ...(file.isLabelled ? [`${file.name}:`] : []),
    ...(sample.megabytes ? [`In the first ${sample.megabytes} MB of the file:`] : []),
    ...lines,
  ];
  yield { kind: 'text', text: report.map((line) => `${printable(line)}\n`).join('') };
  if (failure) throw failure.error;
}
