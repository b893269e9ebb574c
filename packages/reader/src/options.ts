export type Syntax = 'html' | 'xml';

export interface ReadOptions {
  readonly syntax?: Syntax;
  readonly encoding?: string;
  readonly isStrict?: boolean;
  /** What a prefix stands for if the file uses it without declaring it. */
  readonly namespaces?: Readonly<Record<string, string>>;
}
