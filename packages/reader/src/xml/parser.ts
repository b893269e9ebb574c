// Feeds the tokenizer chunk by chunk, and keeps the incomplete token at the end of each for the next.

import { copyOf } from '../bytes/byte-stream';
import { DamagedGzip, HeldTooMuch, lineAndColumn, LocatedError, MisfitBytes } from '../errors';
import { MAX_INPUT_BYTES, PAST_THE_LIMIT } from '../limits';
import type { ReadOptions } from '../options';
import { STRAY_BYTE, type Piece } from '../text/to-utf8';
import { Chunk } from '../tree/chunk';
import type { Element } from '../tree/element';
import type { Root } from '../tree/root';
import { Dtd } from './dtd';
import { loadHtmlEntities, NeedsHtmlEntities } from './entities';
import { Input, type FileState } from './input';
import { NameTable } from './names';
import { Place } from './places';
import { Repairs } from './repairs';
import { tokenize } from './tokenizer';
import { TreeBuilder, type BuilderOptions } from './tree-builder';

/**
 * An incomplete token is scanned again with each chunk, as long as all that rescanning stays within
 * this allowance and a multiple of the bytes read. Past that, chunks are gathered first: a long
 * token costs linear time, and a short one never waits.
 */
const RESCAN_ALLOWANCE = 2 ** 16;
const RESCANS_PER_BYTE = 2;

export class XmlParser {
  readonly document: Root;
  private readonly tree: TreeBuilder;
  private readonly file: FileState;
  private readonly maxHeldBytes: number;
  /** The bytes that have not been tokenized, and the place of the first. */
  private pending: Uint8Array[] = [];
  private pendingLength = 0;
  private place = new Place();
  private chunk: Chunk | undefined;
  private credit = RESCAN_ALLOWANCE;

  constructor(
    private readonly pieces: AsyncIterator<Piece, void>,
    options: ReadOptions & BuilderOptions & { readonly mayBeHtml: boolean },
  ) {
    this.tree = new TreeBuilder(options);
    this.document = this.tree.document;
    this.maxHeldBytes = options.maxHeldBytes ?? Infinity;
    this.file = {
      names: new NameTable(),
      dtd: new Dtd(options.warn),
      repairs: new Repairs(options),
      isAtStart: true,
      isVersion11: false,
      textStart: 0,
    };
  }

  /** How many bytes of UTF-8 it has been given. */
  get offset(): number {
    return this.place.offset + this.pendingLength;
  }

  openElements(): Set<Element> {
    return new Set(this.tree.elements);
  }

  /** Reads one chunk, and says whether there may be more. */
  async advance(): Promise<boolean> {
    const next = await this.pieces.next().catch((error: unknown) => this.failWith(error));
    if (this.tree.isDone) return false;
    if (next.done) {
      await this.finish();
      return false;
    }
    if (next.value === STRAY_BYTE) await this.noteStrayByte();
    else await this.write(next.value);
    return !this.tree.isDone;
  }

  private async write(bytes: Uint8Array): Promise<void> {
    const rescanned = this.pendingLength;
    this.credit += RESCANS_PER_BYTE * bytes.length;
    this.pendingLength += bytes.length;
    this.pending.push(rescanned > this.credit ? copyOf(bytes) : bytes);
    const isTooLong = (): boolean => this.offset - this.file.textStart > MAX_INPUT_BYTES;
    if (rescanned > this.credit && !isTooLong()) return;
    this.credit = Math.min(Math.max(0, this.credit - rescanned), RESCAN_ALLOWANCE + 2 * rescanned);
    const input = await this.tokenizePending(false);
    if (this.tree.isDone) return;
    if (isTooLong()) {
      const what = input.bytes[input.position] === 0x3c ? 'a tag or section' : 'a text';
      throw new LocatedError(this.place.toString(), `${what} is ${PAST_THE_LIMIT}`);
    }
    if (this.tree.recordSize(input, input.position) > this.maxHeldBytes) throw new HeldTooMuch();
    this.tree.checkRecordSize(input, input.position);
  }

  private async tokenizePending(isLast: boolean): Promise<Input> {
    this.chunk?.dropView();
    this.chunk = new Chunk(this.pending);
    const input = new Input(this.file, this.chunk, isLast, this.place);
    try {
      tokenize(input, this.tree);
    } catch (error) {
      if (!(error instanceof NeedsHtmlEntities)) throw error;
      await loadHtmlEntities();
      tokenize(input, this.tree);
    }
    this.place = this.place.after(input.chunk, input.position);
    this.pending = [input.bytes.subarray(input.position, input.end)];
    this.pendingLength = input.end - input.position;
    return input;
  }

  private async noteStrayByte(): Promise<void> {
    const input = await this.tokenizePending(false);
    if (!this.tree.isDone) input.repair('stray byte', input.end, 'bytes that are not UTF-8');
  }

  /** What came before the failure is read first. It may be all that is wanted. */
  private async failWith(error: unknown): Promise<IteratorResult<Piece, void>> {
    const input = await this.tokenizePending(false);
    if (this.tree.isDone) return { done: true, value: undefined };
    const place = input.placeOf(input.end);
    if (error instanceof MisfitBytes) throw new LocatedError(place, error.message);
    throw error instanceof DamagedGzip ? Object.assign(error, lineAndColumn(place)) : error;
  }

  private async finish(): Promise<void> {
    const input = await this.tokenizePending(true);
    const { isDone, openName, hasRoot } = this.tree;
    if (isDone || (hasRoot && openName === null && input.position === input.end)) return;
    const { line, column } = (input.origin as Place).after(input.chunk, input.end);
    let fault = 'the file ends in the middle of its markup';
    if (openName !== null) fault = `unclosed tag: ${openName.text}`;
    else if (input.position === input.end) fault = 'document must contain a root element';
    throw this.file.repairs.refusal(`${line}:${Math.max(1, column - 1)}`, fault);
  }
}
