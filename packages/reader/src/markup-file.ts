// A source that has been opened and sniffed, and can be read whole or, if it is XML, by records.

import { ByteStream, concat } from './bytes/byte-stream';
import { openSource, type OpenSource } from './bytes/source';
import { SourceReader } from './bytes/source-reader';
import { HeldTooMuch } from './errors';
import { readHtml } from './html-document';
import { MAX_INPUT_BYTES, PAST_THE_LIMIT } from './limits';
import type { ReadOptions, Syntax } from './options';
import { sniff, type Sniffed } from './sniff';
import { guessSyntax, looksLikeWebPage, statedSyntax } from './syntax';
import { declaredLabel, usableEncoding } from './text/labels';
import { toUtf8 } from './text/to-utf8';
import type { Element } from './tree/element';
import type { Root } from './tree/root';
import { XmlParser } from './xml/parser';
import type { RecordPicker } from './xml/tree-builder';

/** All that could be read of a file. */
export interface Tree {
  readonly document: Root;
  /** What ended the reading early, and the elements that were open then. */
  readonly failure?: { readonly error: unknown; readonly open: ReadonlySet<Element> };
}

export class MarkupFile {
  readonly syntax: Syntax;
  /** Only the first element says that it is XML. It may be a command's output, with many roots. */
  private readonly isFragment: boolean;
  readonly url: string | undefined;

  private constructor(
    private readonly reader: SourceReader,
    { name = '', contentType = '', url }: OpenSource,
    private readonly sniffed: Sniffed,
    private readonly options: ReadOptions,
  ) {
    const stated = options.syntax ?? statedSyntax(contentType, options.name ?? name, sniffed.start);
    this.syntax = stated ?? guessSyntax(sniffed.start);
    this.isFragment = stated === undefined;
    this.url = options.base ?? url;
  }

  /** The caller must `close` it, however the reading ends. */
  static async open(source: unknown, options: ReadOptions): Promise<MarkupFile> {
    const opened = openSource(source);
    const reader = new SourceReader(opened, options);
    try {
      const sniffed = await sniff(reader, opened.contentType ?? '', options);
      return new MarkupFile(reader, opened, sniffed, options);
    } catch (error) {
      await reader.close();
      throw error;
    }
  }

  close(): Promise<void> {
    return this.reader.close();
  }

  /** `why` ends the message that refuses a file past the limit. That is known before any parsing. */
  async readTree(why = ''): Promise<Tree> {
    const { bytes, isPacked, start, encoding } = this.sniffed;
    const { maxHeldBytes } = this.options;
    if (maxHeldBytes !== undefined && !(await bytes.endsWithin(maxHeldBytes)))
      throw new HeldTooMuch();
    if (!(await bytes.endsWithin(MAX_INPUT_BYTES))) {
      throw new RangeError(`${isPacked ? 'unpacks' : 'is'} ${PAST_THE_LIMIT}${why}`);
    }
    if (this.syntax === 'html') {
      const chunks = [];
      for await (const chunk of bytes) chunks.push(chunk);
      const document = await readHtml(concat(chunks.splice(0)), start, encoding, this.options);
      document['x-url'] = this.url;
      return { document };
    }
    const parser = await this.parser();
    try {
      while (await parser.advance()) this.options.signal?.throwIfAborted();
      return { document: parser.document };
    } catch (error) {
      return { document: parser.document, failure: { error, open: parser.openElements() } };
    }
  }

  /** For XML. Without a `picker`, it builds the whole tree. */
  parser(picker?: RecordPicker): Promise<XmlParser> {
    return this.parserOf(this.sniffed.bytes, this.options, picker);
  }

  /**
   * Looks ahead in XML until each of `prefixes` has been declared, and gives what is declared by
   * then. The bytes up to there are kept, to be read again.
   */
  async declarationsOf(prefixes: readonly string[]): Promise<Root['namespaces']> {
    const ahead = new ByteStream(this.sniffed.bytes.peek());
    const parser = await this.parserOf(ahead, { ...this.options, warn: undefined }, KEEP_NOTHING);
    const { namespaces } = parser.document;
    const missing = () => prefixes.find((prefix) => !(prefix in namespaces));
    try {
      while (missing() && (await parser.advance())) {
        if (parser.offset <= MAX_INPUT_BYTES) continue;
        const cure = this.options.usesFlags ? '--namespace' : 'namespaces';
        const fault = `does not declare the prefix "${missing()}" before it is ${PAST_THE_LIMIT}`;
        throw new RangeError(`${fault}; declare it with ${cure}`);
      }
    } catch (error) {
      // Otherwise the fault lies after the declarations, and the reading will meet it in its turn.
      if (missing()) throw error;
    }
    return namespaces;
  }

  private async parserOf(
    bytes: ByteStream,
    options: ReadOptions,
    picker?: RecordPicker,
  ): Promise<XmlParser> {
    const { start, encoding: given } = this.sniffed;
    const encoding = given ?? (await usableEncoding(declaredLabel(start), true, options));
    const parser = new XmlParser(toUtf8(bytes, encoding, !given, options), {
      ...options,
      picker,
      isFragment: this.isFragment,
      mayBeHtml:
        (this.isFragment && !options.isStrict) || (!options.syntax && looksLikeWebPage(start)),
    });
    parser.document['x-url'] = this.url;
    return parser;
  }
}

const KEEP_NOTHING: RecordPicker = { keeps: () => false, finish: () => true };

/** The whole tree of any source. */
export async function readDocument(source: unknown, options: ReadOptions = {}): Promise<Root> {
  const file = await MarkupFile.open(source, options);
  try {
    const { document, failure } = await file.readTree();
    if (failure) throw failure.error;
    return document;
  } finally {
    await file.close();
  }
}
