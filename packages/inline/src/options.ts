/** Globs, relative to the working directory, or regular expressions. */
export type FilePattern = string | RegExp | readonly (string | RegExp)[];

export interface InlineOptions {
  /** Fail the build on a call that cannot be inlined, where the default is to leave it alone. */
  readonly strict?: boolean;
  /** The scripts to rewrite. By default, all. */
  readonly include?: FilePattern;
  /** The scripts to skip. By default, those in `node_modules`. */
  readonly exclude?: FilePattern;
}
