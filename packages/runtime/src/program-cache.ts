import type { CallSettings, Dialect, Program } from '@joyquery/core';
import { liveProgram } from './live-program';

export interface Cache {
  readonly size: number;
  readonly hits: number;
  readonly misses: number;
  /** Empties the cache and resets the counters. */
  clear(): void;
}

/**
 * The least recently used programs. A program serves every host, document kind and set of
 * functions, so only the dialect and the namespaces are part of its key.
 */
export class ProgramCache implements Cache {
  hits = 0;
  misses = 0;
  /** In order of use, the oldest first. */
  private readonly programs = new Map<string, Program>();
  private newest: Program | undefined;

  constructor(
    private readonly defaultDialect: Dialect,
    private readonly standardOnly = false,
  ) {}

  get size(): number {
    return this.programs.size;
  }

  clear(): void {
    this.programs.clear();
    this.newest = undefined;
    this.hits = this.misses = 0;
  }

  get(selector: string, settings: CallSettings | null | undefined, bound: number): Program {
    const { programs, defaultDialect, standardOnly } = this;
    const dialect = settings?.dialect ?? undefined;
    const namespaces = settings?.namespaces ?? undefined;
    const key = dialect || namespaces ? JSON.stringify([dialect, namespaces]) + selector : selector;
    let program = programs.get(key);
    // The text of a selector could spell another one's key.
    if (program !== undefined && program.selector === selector) {
      this.hits++;
    } else {
      program = liveProgram(selector, { dialect, namespaces, defaultDialect, standardOnly });
      this.misses++;
    }
    if (program !== this.newest) {
      programs.delete(key);
      programs.set(key, (this.newest = program));
    }
    while (programs.size > 0 && !(programs.size <= bound))
      programs.delete(programs.keys().next().value!);
    return program;
  }
}
