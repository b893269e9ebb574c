import {
  HeldTooMuch,
  type Element,
  type MarkupFile,
  type Root,
  type XmlParser,
} from '@joyquery/reader';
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

/** Gathers the wanted matches of the records that end in one chunk. */
class Batch {
  private matches: Match[] = [];
  private count = 0;

  constructor(private readonly streaming: Streaming) {}

  get wantsMore(): boolean {
    return this.count !== this.streaming.limit;
  }

  add(elements: Element[], record: Element): boolean {
    const { rest, where, keepsMatches } = this.streaming;
    for (const match of rest ? rest(elements) : elements) {
      if (!this.wantsMore || (where && !where(match))) continue;
      this.matches.push(match);
      this.count++;
    }
    if (keepsMatches) isolate(elements, record);
    return this.wantsMore;
  }

  take(): Match[] {
    const { matches } = this;
    this.matches = [];
    return matches;
  }
}

async function* batchesOf(
  parser: XmlParser,
  finder: RecordFinder,
  batch: Batch,
): AsyncGenerator<Match[], void> {
  let forgottenAt = 0;
  let failure: { readonly error: unknown } | undefined;
  for (let hasMore = true; hasMore;) {
    try {
      hasMore = await parser.advance();
    } catch (error) {
      if (!(error instanceof HeldTooMuch)) finder.salvage(parser.openElements());
      if (batch.wantsMore) failure = { error };
      hasMore = false;
    }
    if (parser.offset >= forgottenAt + MEMO_LIFE_BYTES) {
      finder.forget();
      forgottenAt = parser.offset;
    }
    const matches = batch.take();
    if (matches.length > 0) yield matches;
  }
  if (failure) throw failure.error;
}

/** The matches of each chunk. The next chunk is read only when they have been taken. */
export async function streamMatches(
  file: MarkupFile,
  streaming: Streaming,
): Promise<{ document: Root; batches: AsyncGenerator<Match[], void> }> {
  const { selector, plan, readsPageSettings } = streaming;
  const batch = new Batch(streaming);
  const finder = new RecordFinder(selector, plan, readsPageSettings, batch.add.bind(batch));
  const parser = await file.parser(finder);
  return { document: parser.document, batches: batchesOf(parser, finder, batch) };
}
