// The reader only builds objects: it has no means to run a script or to fetch anything.

import { describeError, LocatedError, MarkupFile, type Root } from '@joyquery/reader';
import type { Advice, Question, Reading } from '../messages';
import { markupAdvice, READ_AS_HTML } from './advice';
import { outline, type Outline } from './outline';

const ADDRESS = /^\s*https?:\/\/\S+\s*$/;
const NOTHING_IS_FETCHED = { text: "The playground fetches nothing: paste the page's source." };

export interface Tree extends Outline {
  readonly document: Root;
}

function problemOf(error: unknown): Advice {
  const place = error instanceof LocatedError ? error.place : undefined;
  // Any text is HTML, so that is always a way out.
  return { ...markupAdvice(describeError(error), place), fixes: [READ_AS_HTML] };
}

/** XML that is malformed or cut short gives the tree up to the fault. */
export async function readMarkup({ markup, format }: Question): Promise<[Reading, Tree]> {
  const warnings: Advice[] = ADDRESS.test(markup) ? [NOTHING_IS_FETCHED] : [];
  // As a list of chunks, because the reader refuses a string that looks like a path.
  const file = await MarkupFile.open([markup], {
    syntax: format === 'auto' ? undefined : format,
    warn: (message, place) => void warnings.push(markupAdvice(message, place)),
  });
  const { document, failure } = await file.readTree().finally(() => file.close());
  const tree = { document, ...outline(document) };
  const problem = failure && problemOf(failure.error);
  return [{ kind: 'reading', syntax: file.syntax, rows: tree.rows, warnings, problem }, tree];
}
