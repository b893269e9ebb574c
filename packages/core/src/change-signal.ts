// How a host tells the index that the tree has changed, and where.

/** The nodes of an index. Node 0 is the top; the elements follow in document order. */
export interface Outline<N, Mark = unknown> {
  readonly nodes: readonly N[];
  /** What `ChangeSignal.mark` gave for each, if the signal has that. */
  readonly marks: readonly Mark[];
  readonly parents: Int32Array;
  /** The first number after each node's subtree. */
  readonly ends: Int32Array;
}

export interface Changes<N, Mark = unknown> {
  /** Among them is every node whose list of attributes or of children changed. */
  readonly numbers: readonly number[];
  /** What the patch costs on this host beyond the usual, in elements walked. */
  readonly cost?: number;
  /** Where covering the patched index can be quicker than `ChangeSignal.cover`. */
  cover?(patched: Outline<N, Mark>): Coverage<N, Mark>;
}

/** The watch on one index, from the moment that it was made. */
export interface Coverage<N, Mark = unknown> {
  /** Fails after changes that the signal misses. */
  audit?(): boolean;
  /** `null` if they are too many to tell. */
  changes(): Changes<N, Mark> | null;
}

export interface ChangeSignal<N, Mark = unknown> {
  /** Starts a new period. */
  reset(): void;
  /** Cheap, and true of all changes since `reset` that pass the audit. It may be true without any. */
  hasChanged(): boolean;
  /** Called on each node as it is indexed. */
  mark?(node: N): Mark;
  cover(outline: Outline<N, Mark>): Coverage<N, Mark>;
}
