// Searches the files, prints what comes of each in turn, and works out the exit code.

import { EXIT_TROUBLE } from '../common/errors';
import { printable } from '../common/printable';
import { print, report } from '../common/run-command';
import { listInputs } from '../jobs/inputs';
import type { Searcher } from '../jobs/job';
import { jobCount } from '../jobs/job-count';
import { Pool } from '../jobs/pool';
import { RunNote } from '../notes/run-note';
import type { Layout } from './layout';
import type { SearchOptions } from './options';
import { showProgress } from './progress';

const EXIT_FOUND = 0;
const EXIT_NONE = 1;

interface Command {
  readonly options: SearchOptions;
  readonly searcher: Searcher;
  readonly layout: Layout;
  /** The command's own file, from which a thread starts. */
  readonly entryUrl: string;
}

async function printResults(pool: Pool, layout: Layout, note: RunNote): Promise<number> {
  let isFound = false;
  let hasFailed = false;
  if (layout.start) await print(layout.start());
  for await (const event of pool.events()) {
    switch (event.kind) {
      case 'found':
        isFound = true;
        break;
      case 'note':
      case 'fields':
        note.add(event);
        break;
      case 'warning':
        report(`warning: ${event.text}`);
        break;
      case 'error':
        hasFailed = true;
        // Set at once, because a closed pipe ends the command without a return from here.
        process.exitCode = EXIT_TROUBLE;
        report(event.text);
        break;
      default:
        await print(layout.render(event));
    }
  }
  if (layout.end) await print(layout.end());
  if (hasFailed) return EXIT_TROUBLE;
  return isFound ? EXIT_FOUND : EXIT_NONE;
}

/** With no paths, it reads standard input. Gives the exit code. */
export async function searchFiles(
  paths: readonly string[],
  { options, searcher, layout, entryUrl }: Command,
): Promise<number> {
  const { inputs, isLabelled, emptyDirectories } = listInputs(paths);
  for (const path of emptyDirectories) {
    report(`warning: ${printable(path)}: holds no HTML or XML file`);
  }
  const runsUserCode = options.functionsPath !== undefined;
  const jobs = jobCount(inputs, options.jobs ?? (runsUserCode ? 1 : undefined));
  const pool = new Pool({ options, inputs, isLabelled }, searcher, {
    jobs,
    runsUserCode,
    entryUrl,
  });
  const stopProgress = showProgress(inputs, () => ({
    finishedInputs: pool.finishedInputs,
    bytesRead: pool.counters.bytesRead,
  }));
  const note = new RunNote();
  const exitCode = await printResults(pool, layout, note);
  stopProgress();
  if (note.text) report(`note: ${note.text}`);
  return exitCode;
}
