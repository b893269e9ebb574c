// joyquery/read

import type { Extracted } from '@joyquery/extract';
import { ShapeReader, type LiteralShape, type ShapeArgument } from '@joyquery/extract/readers';
import { readerHostOf } from '@joyquery/hosts/reader';
import { discard, lineAndColumn, readDocument, type ReadOptions } from '@joyquery/reader';
import { addHost } from '@joyquery/support';
import { Search, type Run, type SearchOptions } from './search';
import type { ExtractFromOptions, LoadOptions, SelectFromOptions } from './types';
import type { ReadDocument, ReadElement, Selected, Source } from './types';

export type { ExtractFromOptions, LoadOptions, SelectFromOptions, Source } from './types';
export type { ReadAttribute, ReadDocument, ReadElement, ReadFragment } from './types';
export type { ReadNode, ReadText, ReadWarning } from './types';

function readOptionsOf(options: LoadOptions): ReadOptions {
  const { xml, encoding, base, strict, onWarning, signal } = options;
  return {
    syntax: xml == null ? undefined : xml ? 'xml' : 'html',
    encoding,
    base: typeof base === 'string' ? base : base?.href,
    isStrict: strict,
    signal: signal as AbortSignal | undefined,
    warn: (message, place) => onWarning?.({ message, ...(place && lineAndColumn(place)) }),
  };
}

/** The whole tree of an HTML or XML source. It is read-only. */
export async function load(source: Source, options?: LoadOptions | null): Promise<ReadDocument> {
  addHost(readerHostOf);
  return (await readDocument(source, readOptionsOf(options ?? {}))) as unknown as ReadDocument;
}

/** The source is closed even if the selector is bad. */
async function open(
  selector: string,
  source: Source,
  { dialect, namespaces, functions, compiler_cache_max, ...options }: SelectFromOptions,
  wanted: SearchOptions,
): Promise<Run> {
  addHost(readerHostOf);
  let search;
  try {
    const settings = { dialect, namespaces, functions, compiler_cache_max } as SearchOptions;
    search = new Search(selector, { ...settings, ...wanted });
  } catch (error) {
    await discard(source);
    throw error;
  }
  return search.open(source, readOptionsOf(options));
}

/** The matches in document order. XML is read a record at a time if the selector allows it. */
export async function* selectFrom<Text extends string>(
  selector: Text,
  source: Source,
  options?: SelectFromOptions | null,
): AsyncGenerator<Selected<Text>, void, undefined> {
  for await (const matches of await open(selector, source, options ?? {}, { keepsMatches: true })) {
    for (const match of matches) {
      options?.signal?.throwIfAborted();
      yield match as unknown as Selected<Text>;
    }
  }
}

/** A record with the fields of `shape` for each match. It streams as `selectFrom` does. */
export async function* extractFrom<S extends LiteralShape<ReadElement>, Outline = unknown>(
  selector: string,
  shape: ShapeArgument<S, Outline>,
  source: Source,
  options?: ExtractFromOptions | null,
): AsyncGenerator<Extracted<S>, void, undefined> {
  const run = await open(selector, source, options ?? {}, { shape, ignore: options?.ignore });
  let reader: ShapeReader | undefined;
  for await (const matches of run) {
    reader ??= new ShapeReader(shape, { ...options, ...run.settings });
    for (const match of matches) {
      options?.signal?.throwIfAborted();
      if (typeof match !== 'object') throw new TypeError(`${selector} gives a value, not records`);
      yield reader.record(match) as Extracted<S>;
    }
    reader.forget();
  }
}
