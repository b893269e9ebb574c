// The work on one file, from its bytes to the text to print. It may run in a thread.

import type { Options } from '@joyquery/core';
import { readDocument, type Element, type Root } from '@joyquery/reader';
import { describeFileError } from '../common/errors';
import { loadFunctions } from './load-functions';
import type { SearchOptions } from './options';
import { namespacesFor } from './prefixes';
import { unescapedNameNote } from './unescaped-names';

const CHUNK_LENGTH = 65_536;

/** Where a file's results stand in the whole output. */
export interface Placement {
  readonly name: string;
  /** Several files are searched, so each result says which it is from. */
  readonly isLabelled: boolean;
  /** Results from other files came before. */
  readonly isContinued: boolean;
  /** The columns of the last header that was printed. */
  readonly header?: readonly string[];
}

export interface SearchJob<O extends SearchOptions = SearchOptions> {
  readonly options: O;
  readonly placement: Placement;
  readonly bytes: Uint8Array;
}

export type SearchEvent =
  | { readonly kind: 'found' }
  | { readonly kind: 'header'; readonly columns: readonly string[] }
  /** Only the first note of a run is shown. */
  | { readonly kind: 'output' | 'note' | 'warning' | 'error'; readonly text: string };

export interface ParsedFile {
  readonly document: Root;
  /** What the engine needs to search it. */
  readonly settings: Options<Element>;
  readonly placement: Placement;
}

/** A command's own part of the job. */
export type Search<O> = (file: ParsedFile, options: O) => Iterable<SearchEvent>;

/** Joins small pieces of output, since each event costs a write. */
export function* inChunks(pieces: Iterable<string>): Generator<SearchEvent> {
  let text = '';
  for (const piece of pieces) {
    if ((text += piece).length < CHUNK_LENGTH) continue;
    yield { kind: 'output', text };
    text = '';
  }
  if (text) yield { kind: 'output', text };
}

/** It never throws, and makes no more output than has been asked for. */
export async function* runJob<O extends SearchOptions>(
  { options, placement, bytes }: SearchJob<O>,
  search: Search<O>,
): AsyncGenerator<SearchEvent, void> {
  const { name } = placement;
  try {
    const warnings: string[] = [];
    const warn = (warning: string): number => warnings.push(warning);
    const document = await readDocument(bytes, { ...options, name, warn, usesFlags: true });
    const syntax = document.isHtml ? 'html' : 'xml';
    for (const warning of warnings) yield { kind: 'warning', text: `${name}: ${warning}` };
    const note = syntax === 'xml' && unescapedNameNote(document, options.unescapedNames);
    if (note) yield { kind: 'note', text: `${name}: ${note}` };
    const settings = {
      // Naming the dialect keeps the engine from repeating the warnings that the command has given.
      dialect: options.dialect,
      namespaces: namespacesFor(document, options),
      functions: await loadFunctions(options.functionsPath),
      xml: syntax === 'xml',
    };
    yield* search({ document, settings, placement }, options);
  } catch (error) {
    yield { kind: 'error', text: describeFileError(name, error) };
  }
}
