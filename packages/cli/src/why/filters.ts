// Why a field that finds something has no value: which filter gives null, and what would cure it.

import type { Use } from '@joyquery/extract/readers';
import { quoted } from '@joyquery/why';

/** The values that a field gives in all records, without the nulls. `base` replaces `--base`. */
export type ReadField = (field: string, base?: string) => unknown[];

/** Where the filters that make a URL usually get it from. */
const URL_ATTRIBUTES: Partial<Record<string, string[]>> = {
  url: ['href', 'src', 'data-src'],
  srcset: ['srcset', 'data-srcset', 'src'],
};
const ANY_BASE = 'https://example.com/';
const NEEDS_BASE = 'A relative URL needs the address of the page: pass --base URL.';

const fieldOf = (stages: readonly string[]): string => stages.join(' | ');

/** The attribute that `a | url` leaves out, as the head of a field: `a@href`. */
function forgottenAttribute(
  { language, text, reads, stages }: Use,
  read: ReadField,
): string | undefined {
  if (language !== 'selector' || reads !== 'subtree') return undefined;
  const heads = URL_ATTRIBUTES[stages[1]]?.map((name) => `${text?.trim() ?? ''}@${name}`);
  return heads?.find((head) => read(head).length > 0);
}

export function noValueRemarks(use: Use, read: ReadField): string[] {
  const { stages } = use;
  const failed = stages.findIndex((_, end) => read(fieldOf(stages.slice(0, end + 1))).length === 0);
  if (failed < 1) return ['The field finds something, but it has no value.'];

  const [input] = read(fieldOf(stages.slice(0, failed)));
  const shown = typeof input === 'string' ? quoted(input) : 'a value that is not text';
  const remarks = [`The filter ${stages[failed]} gives null for ${shown}.`];
  const head = failed === 1 ? forgottenAttribute(use, read) : undefined;
  const meant = head ? stages.with(0, head) : stages;
  if (head) remarks.push(`It reads the text, not an attribute. Try: ${fieldOf(meant)}`);
  const field = fieldOf(meant.slice(0, failed + 1));
  if (read(field).length === 0 && read(field, ANY_BASE).length > 0) remarks.push(NEEDS_BASE);
  return remarks;
}
