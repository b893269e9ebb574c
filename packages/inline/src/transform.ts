import type { SourceMap } from 'magic-string';
import { diagnosticAt, type Diagnostic } from './diagnostic';
import { followImports } from './follow-imports';
import { Rewrite } from './rewrite';
import { parseFile, type Language } from './syntax/parse-file';

export interface Source {
  readonly code: string;
  readonly path: string;
  readonly language: Language;
}

export interface Transformed {
  /** Absent if the file stays as it is. */
  readonly output?: { code: string; map: SourceMap };
  /** In the order of the file. */
  readonly diagnostics: readonly Diagnostic[];
  readonly isUnreadable?: boolean;
}

const MENTION = /['"`]joyquery['"`]/;

/** Inlines the calls in one file. It knows nothing of bundlers. */
export async function transform(source: Source, strict = false): Promise<Transformed> {
  const { code, path, language } = source;
  if (!MENTION.test(code)) return { diagnostics: [] };
  const program = await parseFile(code, language);
  if (!('body' in program)) {
    // The syntax may be valid for the bundler, and then the file works as it is.
    const reason = program.message.replace(/ \(\d+:\d+\)$/, '');
    const message = `Cannot inline: the file could not be parsed (${reason})`;
    const diagnostic = diagnosticAt(code, program.pos ?? 0, strict ? 'error' : 'warning', message);
    return { diagnostics: [diagnostic], isUnreadable: true };
  }

  const rewrite = new Rewrite(code, program, strict);
  followImports(rewrite);
  const { text } = rewrite;
  const diagnostics = rewrite.diagnostics.sort((a, b) => a.line - b.line || a.column - b.column);
  if (!rewrite.usesSupport) return { diagnostics };
  const map = text.generateMap({ source: path, includeContent: true, hires: 'boundary' });
  return { output: { code: text.toString(), map }, diagnostics };
}
