import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError } from '../common/errors';

export interface OutputFile {
  readonly path: string;
  readonly text: string;
}

function withPathInErrors<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    throw fileError(path, cause);
  }
}

/** Line ends do not count, since Git may have changed them at checkout. */
export function isUpToDate({ path, text }: OutputFile): boolean {
  const read = (): string => fs.readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
  return fs.existsSync(path) && withPathInErrors(path, read) === text;
}

/** Writes the text beside its place, and gives the step that puts it there. */
function stage({ path, text }: OutputFile, temporaries: string[]): () => void {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new Error('is a directory');
  // A device or a pipe is written to, and never replaced.
  if (existing && !existing.isFile()) return () => fs.writeFileSync(path, text);

  // A symbolic link stays one.
  const target = existing ? fs.realpathSync(path) : path;
  fs.mkdirSync(dirname(target), { recursive: true });
  const temporary = join(dirname(target), `.joyquery-${randomUUID()}.tmp`);
  temporaries.push(temporary);
  fs.writeFileSync(temporary, text, { flag: 'wx', flush: true });
  if (existing) fs.chmodSync(temporary, existing.mode);
  return () => fs.renameSync(temporary, target);
}

/** A reader sees each file old or new, never in part, and none is replaced until all are written. */
export function writeAtomically(files: readonly OutputFile[]): void {
  const temporaries: string[] = [];
  try {
    const steps = files.map((file) => withPathInErrors(file.path, () => stage(file, temporaries)));
    steps.forEach((step, place) => withPathInErrors(files[place].path, step));
  } finally {
    for (const temporary of temporaries) fs.rmSync(temporary, { force: true });
  }
}
