// The arguments as a list of inputs, with each directory replaced by the files below it.

import { fstatSync, readdirSync, statSync, type BigIntStats, type Dirent } from 'node:fs';
import { sep } from 'node:path';
import { describeError, isMarkupName } from '@joyquery/reader';
import { STANDARD_INPUT } from '../common/read-input';

export interface Input {
  readonly path: string;
  /** In bytes. A pipe has none. */
  readonly size?: number;
  /** Standard input, a pipe or a device: only the main thread reads it, and only once. */
  readonly isStream?: boolean;
  /** Why it cannot be read. This is reported in the input's turn. */
  readonly problem?: string;
}

/**
 * In bigints, because Node's `realpath` looks at the last status that was not, and stops following
 * links if that was a pipe's. The next `import()` would then miss its dependencies under pnpm.
 */
function statusOf(path: string): BigIntStats {
  const options = { bigint: true } as const;
  return path === STANDARD_INPUT ? fstatSync(0, options) : statSync(path, options);
}

const byName = (one: Dirent, other: Dirent): number => (one.name < other.name ? -1 : 1);

/** A link to a directory is not followed, since it may lead in a circle. */
function* filesBelow(directory: string): Generator<Input> {
  const prefix = directory.endsWith(sep) || directory.endsWith('/') ? directory : directory + sep;
  for (const entry of readdirSync(directory, { withFileTypes: true }).sort(byName)) {
    const path = prefix + entry.name;
    try {
      if (entry.isDirectory()) {
        yield* filesBelow(path);
      } else if (isMarkupName(entry.name)) {
        const status = statusOf(path);
        if (status.isFile()) yield { path, size: Number(status.size) };
      }
    } catch (error) {
      yield { path, problem: describeError(error) };
    }
  }
}

export interface Listing {
  readonly inputs: readonly Input[];
  /** Each result says which file it is from. That goes by the arguments, as in `grep -r`. */
  readonly isLabelled: boolean;
  readonly emptyDirectories: readonly string[];
}

/** No path stands for standard input. */
export function listInputs(paths: readonly string[]): Listing {
  const inputs: Input[] = [];
  const emptyDirectories: string[] = [];
  let isLabelled = paths.length > 1;
  for (const path of paths.length > 0 ? paths : [STANDARD_INPUT]) {
    try {
      const status = statusOf(path);
      if (!status.isDirectory()) {
        const size = status.isFile() ? Number(status.size) : undefined;
        inputs.push({ path, size, isStream: size === undefined || path === STANDARD_INPUT });
      } else if (path === STANDARD_INPUT) {
        inputs.push({ path, problem: 'is a directory' });
      } else {
        isLabelled = true;
        const before = inputs.length;
        for (const input of filesBelow(path)) inputs.push(input);
        if (inputs.length === before) emptyDirectories.push(path);
      }
    } catch (error) {
      inputs.push({ path, problem: describeError(error) });
    }
  }
  return { inputs, isLabelled, emptyDirectories };
}

export const totalSize = (inputs: readonly Input[]): number =>
  inputs.reduce((sum, { size = 0 }) => sum + size, 0);
