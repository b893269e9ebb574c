export type Syntax = 'html' | 'xml';

/** `place` is a `line:column`, where the flaw has one. The message holds it too. */
export type Warn = (message: string, place?: string) => void;

export interface ReadOptions {
  /** The file's name, whose extension may tell the syntax. */
  readonly name?: string;
  readonly syntax?: Syntax;
  readonly encoding?: string;
  readonly isStrict?: boolean;
  /** The document's address. */
  readonly base?: string;
  /** What a prefix stands for if the file uses it without declaring it. */
  readonly namespaces?: Readonly<Record<string, string>>;
  /** Holding more than this of the input, as a tree or a record, throws `HeldTooMuch`. */
  readonly maxHeldBytes?: number;
  readonly signal?: AbortSignal;
  /** Messages name a command's flags, not the library's options. */
  readonly usesFlags?: boolean;
  readonly warn?: Warn;
  /** Told how many bytes the source has given so far, before any unpacking. */
  readonly onProgress?: (bytesRead: number) => void;
}
