import { HeldTooMuch, type Element, type MarkupFile, type Root } from '@joyquery/reader';
import type { RecordPlan } from './analysis/record-plan';
import type { Match, Streamable } from './front-ends';
import { isolate } from './isolate';
import { RecordFinder } from './record-finder';

export interface Wanted {
  readonly limit?: number;
  readonly where?: (match: Match) => boolean;
  /** The caller may keep matches, which must then hold on to nothing else. */
  readonly keepsMatches?: boolean;
}

export interface Streaming extends Wanted, Pick<Streamable, 'rest'> {
  readonly selector: string;
  readonly plan: RecordPlan;
  readonly readsPageSettings: boolean;
}

/** Memos are dropped after this much input. To work them out again costs the depth of the tree. */
const MEMO_LIFE_BYTES = 2 ** 15;

/** The matches of each chunk. The next chunk is read only when they have been taken. */
export async function streamMatches(
  file: MarkupFile,
  { selector, plan, readsPageSettings, rest, limit = Infinity, where, keepsMatches }: Streaming,
): Promise<{ document: Root; batches: AsyncGenerator<Match[], void> }> {
  let batch: Match[] = [];
  let given = 0;
  function take(elements: Element[], record: Element): boolean {
    for (const match of rest ? rest(elements) : elements) {
      if (given === limit || (where && !where(match))) continue;
      batch.push(match);
      given++;
    }
    if (keepsMatches) isolate(elements, record);
    return given < limit;
  }
  const finder = new RecordFinder(selector, plan, readsPageSettings, take);
  const parser = await file.parser(finder);

  async function* batches(): AsyncGenerator<Match[], void> {
    let forgottenAt = 0;
    let failure: { readonly error: unknown } | undefined;
    for (let hasMore = true; hasMore;) {
      try {
        hasMore = await parser.advance();
      } catch (error) {
        if (!(error instanceof HeldTooMuch)) finder.salvage(parser.openElements());
        if (given < limit) failure = { error };
        hasMore = false;
      }
      if (parser.offset >= forgottenAt + MEMO_LIFE_BYTES) {
        finder.forget();
        forgottenAt = parser.offset;
      }
      if (batch.length > 0) yield batch;
      batch = [];
    }
    if (failure) throw failure.error;
  }
  return { document: parser.document, batches: batches() };
}
