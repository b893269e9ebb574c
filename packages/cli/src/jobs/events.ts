// What the search of one file reports. It is plain data, since it may come from another thread.

/** Results, which a `Layout` turns into the text to print. */
export type Output =
  | { readonly kind: 'text'; readonly text: string }
  /** The columns of this file's records, before any of them. */
  | { readonly kind: 'columns'; readonly file: string; readonly columns: readonly string[] }
  /** Quoted cells, in the order of the last `columns`. */
  | { readonly kind: 'rows'; readonly rows: readonly (readonly string[])[] };

export type SearchEvent =
  | Output
  | { readonly kind: 'found' }
  /** For each field, whether any record of the file had it. Sent only if there were records. */
  | { readonly kind: 'fields'; readonly hasValue: ReadonlyMap<string, boolean> }
  | { readonly kind: 'note' | 'warning' | 'error'; readonly text: string };

/** About the length of one event's output. Each event costs a write, and perhaps a message. */
export const CHUNK_LENGTH = 65_536;

const EVENT_OVERHEAD = 256;

/** Roughly the memory that an event holds, in characters. */
export function weightOf(event: SearchEvent): number {
  let weight = EVENT_OVERHEAD;
  if ('text' in event) weight += event.text.length;
  if (event.kind === 'rows') for (const row of event.rows) weight += weightOfRow(row);
  return weight;
}

export const weightOfRow = (row: readonly string[]): number =>
  row.reduce((sum, cell) => sum + cell.length + 1, 1);

/** Joins small pieces of output into chunks. */
export function* inChunks(pieces: Iterable<string>): Generator<SearchEvent> {
  let text = '';
  for (const piece of pieces) {
    if ((text += piece).length < CHUNK_LENGTH) continue;
    yield { kind: 'text', text };
    text = '';
  }
  if (text) yield { kind: 'text', text };
}
