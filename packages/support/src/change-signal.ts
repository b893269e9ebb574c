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

/** The watch on one index, from the moment that it was made. */
export interface Coverage {
  /** Fails after changes that the signal misses. */
  audit?(): boolean;
  /** Ascending numbers, among them every node whose attributes or list of children changed. */
  changedNodes?(): number[];
}

export interface ChangeSignal<N, Mark = unknown> {
  /** Starts a new period. */
  reset(): void;
  /** Cheap, and true of all changes since `reset` that pass the audit. */
  hasChanged(): boolean;
  /** It slows changes down, so it is not kept up while they are frequent. */
  readonly isCostly?: boolean;
  /** Called on each node as it is indexed. A signal that has it also gives `changedNodes`. */
  mark?(node: N): Mark;
  cover(outline: Outline<N, Mark>): Coverage;
}
