import { interned, type CallSettings, type Dialect } from '@joyquery/core';
import { BoundedCache } from './bounded-cache';
import { liveProgram, type LiveProgram } from './live-program';
import { parsedSizeOf } from './sizes';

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
  private readonly programs = new BoundedCache<LiveProgram>();

  constructor(
    private readonly defaultDialect: Dialect,
    private readonly standardOnly = false,
  ) {}

  get size(): number {
    return this.programs.size;
  }

  clear(): void {
    this.programs.trim(0);
    this.hits = this.misses = 0;
  }

  get(selector: string, settings?: CallSettings | null, bound?: number): LiveProgram {
    const dialect = settings?.dialect ?? undefined;
    const namespaces = settings?.namespaces ?? undefined;
    const key = namespaces
      ? JSON.stringify([dialect, namespaces]) + selector
      : dialect
        ? `${dialect}\n${selector}`
        : selector;
    let program = this.programs.get(key);
    // The text of a selector could spell another one's key.
    if (program !== undefined && program.selector === selector) {
      this.hits++;
    } else {
      const { defaultDialect, standardOnly } = this;
      const isOwnKey = key === selector;
      if (typeof selector === 'string') selector = interned(selector);
      program = liveProgram(selector, { dialect, namespaces, defaultDialect, standardOnly });
      program.owner = this.programs.set(
        isOwnKey ? selector : interned(key),
        program,
        parsedSizeOf(selector),
      );
      this.misses++;
    }
    this.programs.trim(bound);
    return program;
  }
}
