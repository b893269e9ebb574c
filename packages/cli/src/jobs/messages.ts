// What the main thread and a searching thread say to each other.

import type { SearchEvent } from './events';
import type { Given } from './given';
import type { Work } from './job';

export interface ThreadData<W = Work> {
  readonly work: W;
  /** The memory of the run's `Counters`. */
  readonly counters: SharedArrayBuffer;
  /** An input that the main thread has claimed, and found too large. */
  readonly first?: { readonly index: number; readonly given: Given };
  /** Whether the thread goes on to claim inputs of its own. */
  readonly claims: boolean;
}

export type FromThread =
  | { readonly kind: 'start'; readonly index: number }
  | { readonly kind: 'event'; readonly event: SearchEvent }
  /** Asks for the next chunk of the current input, which is a stream. */
  | { readonly kind: 'read' }
  | { readonly kind: 'end' };

export type ToThread =
  | { readonly kind: 'refund'; readonly characters: number }
  /** Answers a `read` for the input `index`. With neither bytes nor a problem, it has ended. */
  | {
      readonly kind: 'chunk';
      readonly index: number;
      readonly bytes?: Uint8Array;
      readonly problem?: string;
    };
