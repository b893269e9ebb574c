// Searches file after file, prints what comes of each, and works out the exit code.

import { describeFileError, EXIT_TROUBLE } from '../common/errors';
import { inputName, readInput, STANDARD_INPUT } from '../common/read-input';
import { print, report } from '../common/run-command';
import { runJob, type Placement, type Search, type SearchEvent } from './job';
import type { SearchOptions } from './options';
import { mayFillHeap, runJobInThread } from './thread';

const EXIT_FOUND = 0;
const EXIT_NONE = 1;

interface Plan<O> {
  readonly search: Search<O>;
  readonly options: O;
  /** The command's own file, from which a thread starts. */
  readonly entryUrl: string;
  /** The output is the items of one JSON array. */
  readonly isArray: boolean;
}

async function* searchFile<O extends SearchOptions>(
  path: string,
  placement: Placement,
  { search, options, entryUrl }: Plan<O>,
): AsyncGenerator<SearchEvent, void> {
  try {
    const job = { options, placement, bytes: await readInput(path) };
    yield* mayFillHeap(job) ? runJobInThread(job, entryUrl) : runJob(job, search);
  } catch (error) {
    yield { kind: 'error', text: describeFileError(placement.name, error) };
  }
}

/** With no paths, it reads standard input. Gives the exit code. */
export async function searchFiles<O extends SearchOptions>(
  paths: readonly string[],
  plan: Plan<O>,
): Promise<number> {
  const seen = new Set<SearchEvent['kind']>();
  let header: readonly string[] | undefined;
  if (plan.isArray) await print('[');
  for (const path of paths.length > 0 ? paths : [STANDARD_INPUT]) {
    const placement: Placement = {
      name: inputName(path),
      isLabelled: paths.length > 1,
      isContinued: seen.has('output'),
      header,
    };
    for await (const event of searchFile(path, placement, plan)) {
      if (event.kind === 'output') {
        await print(event.text);
      } else if (event.kind === 'header') {
        header = event.columns;
      } else if (event.kind === 'warning' || (event.kind === 'note' && !seen.has('note'))) {
        report(`${event.kind}: ${event.text}`);
      } else if (event.kind === 'error') {
        // Set at once, because a closed pipe ends the command without a return from here.
        process.exitCode = EXIT_TROUBLE;
        report(event.text);
      }
      seen.add(event.kind);
    }
  }
  if (plan.isArray) await print(seen.has('output') ? '\n]\n' : ']\n');
  if (seen.has('error')) return EXIT_TROUBLE;
  return seen.has('found') ? EXIT_FOUND : EXIT_NONE;
}
