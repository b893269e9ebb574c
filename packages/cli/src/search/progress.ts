// One line on the terminal that says how far a long run has come.

import { isatty } from 'node:tty';
import { showStatus } from '../common/run-command';
import { totalSize, type Input } from '../jobs/inputs';

const DELAY_MILLISECONDS = 2000;
const INTERVAL_MILLISECONDS = 250;

export interface Progress {
  readonly finishedInputs: number;
  readonly bytesRead: number;
}

const megabytes = (bytes: number): string => (bytes / 2 ** 20).toFixed(0);

export function describeProgress(inputs: readonly Input[], progress: Progress): string {
  const { finishedInputs, bytesRead } = progress;
  const files = inputs.length > 1 ? `${finishedInputs} of ${inputs.length} files, ` : '';
  const total = totalSize(inputs);
  if (total === 0 || inputs.some(({ isStream, size }) => isStream && size === undefined)) {
    return `${files}${megabytes(bytesRead)} MB`;
  }
  const percent = Math.floor((100 * bytesRead) / total);
  return `${files}${megabytes(bytesRead)} of ${megabytes(total)} MB (${percent}%)`;
}

/** Shows nothing where results would mix with it, or no one watches. Gives a function to stop it. */
export function showProgress(inputs: readonly Input[], current: () => Progress): () => void {
  if (!isatty(2) || isatty(1)) return () => {};
  let timer = setTimeout(function update() {
    showStatus(describeProgress(inputs, current()));
    timer = setTimeout(update, INTERVAL_MILLISECONDS).unref();
  }, DELAY_MILLISECONDS).unref();
  return () => {
    clearTimeout(timer);
    showStatus('');
  };
}
