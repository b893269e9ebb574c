import { selectAll, selectOne } from '@joyquery/runtime';
import { describeFileError } from '../common/errors';
import { readDocument } from '../read/document';
import type { Element, Root } from '../tree/nodes';
import { formatMatches, type Placement } from './format-matches';
import { loadFunctions } from './load-functions';
import type { QueryOptions } from './options';

const CHUNK_LENGTH = 65_536;

export interface SearchJob {
  readonly options: QueryOptions;
  readonly placement: Placement;
  readonly bytes: Uint8Array;
}

export type SearchEvent =
  | { readonly kind: 'found' }
  | { readonly kind: 'output' | 'warning' | 'error'; readonly text: string };

async function findMatches(document: Root, xml: boolean, query: QueryOptions): Promise<Element[]> {
  const { selector, namespaces, attribute, firstOnly } = query;
  const functions = await loadFunctions(query.functionsPath);
  // Naming the dialect keeps the engine from repeating the warnings that the command has given.
  const options = { dialect: query.dialect ?? 'joyquery', namespaces, functions, xml };
  if (firstOnly && attribute === undefined) {
    const first = selectOne(selector, document, options);
    return first ? [first] : [];
  }
  const all = selectAll(selector, document, options);
  const matches = attribute ? all.filter((element) => element.hasAttribute(attribute)) : all;
  return firstOnly ? matches.slice(0, 1) : matches;
}

function* inChunks(pieces: Iterable<string>): Generator<SearchEvent> {
  let text = '';
  for (const piece of pieces) {
    if ((text += piece).length < CHUNK_LENGTH) continue;
    yield { kind: 'output', text };
    text = '';
  }
  if (text) yield { kind: 'output', text };
}

/** Searches one file. It never throws, and makes no more output than has been asked for. */
export async function* search(job: SearchJob): AsyncGenerator<SearchEvent, void> {
  const { options, placement, bytes } = job;
  const { name } = placement;
  try {
    const warnings: string[] = [];
    const warn = (warning: string): number => warnings.push(warning);
    const { document, syntax } = await readDocument(name, bytes, options.syntax, warn);
    for (const warning of warnings) yield { kind: 'warning', text: `${name}: ${warning}` };
    const matches = await findMatches(document, syntax === 'xml', options);
    if (matches.length > 0) yield { kind: 'found' };
    yield* inChunks(formatMatches(matches, options, placement));
  } catch (error) {
    yield { kind: 'error', text: describeFileError(name, error) };
  }
}
