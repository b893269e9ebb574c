// Each kind of source, as chunks of bytes and what it says about them.

import { looksLikeAddress } from '../syntax';
import { fileChunks } from './file';

export interface OpenSource {
  /** Not started before the first `next`. They are strings or bytes, unless the caller is wrong. */
  readonly chunks: Iterator<unknown> | AsyncIterator<unknown>;
  /** Lets go of the source, even while a chunk is awaited. */
  readonly stop?: () => unknown;
  readonly name?: string;
  /** The value of a Content-Type header. */
  readonly contentType?: string;
  readonly url?: string;
}

/** Objects are told by their members: they may come from another realm, or from a polyfill. */
type Members = Partial<Record<PropertyKey, unknown>>;
const has = (source: object, method: PropertyKey): boolean =>
  typeof (source as Members)[method] === 'function';

export const isBuffer = (value: unknown): value is ArrayBuffer =>
  /^\[object (Shared)?ArrayBuffer]$/.test(Object.prototype.toString.call(value));

function openText(text: string): OpenSource {
  if (looksLikeAddress(text)) {
    const address = text.trim().replace(/^www\./i, 'https://$&');
    const quoted = JSON.stringify(address);
    const cure = /^https?:/i.test(address)
      ? `a URL: pass await fetch(${quoted})`
      : `a file's name: pass ${/^file:/i.test(address) ? 'new URL' : 'pathToFileURL'}(${quoted})`;
    throw new TypeError(`A string is read as markup, but this is ${cure}`);
  }
  return { chunks: [text].values() };
}

function openUrl({ href, protocol, pathname }: URL): OpenSource {
  if (protocol !== 'file:') {
    throw new TypeError(`Nothing is fetched: pass await fetch(${JSON.stringify(href)})`);
  }
  return { chunks: fileChunks(href), name: pathname };
}

function openWebStream(stream: ReadableStream<unknown>): OpenSource {
  const reader = stream.getReader();
  const next = () => reader.read() as Promise<IteratorResult<unknown>>;
  return { chunks: { next }, stop: () => reader.cancel() };
}

function openResponse({ body, bodyUsed, headers, url }: Response): OpenSource {
  if (bodyUsed) throw new TypeError('The body of this Response has been read already');
  return {
    ...openSource(body ?? []),
    name: url.replace(/^[^/]*\/\/[^/]*|[?#].*/g, ''),
    contentType: headers.get('content-type') ?? undefined,
    url: url || undefined,
  };
}

function openIterable(source: AsyncIterable<unknown>): OpenSource {
  const chunks = source[Symbol.asyncIterator]();
  if (!has(source, 'destroy')) return { chunks };
  const stream = source as unknown as NodeJS.ReadStream & { path?: unknown };
  // A failure before the first read must not end the process. That read will throw it.
  stream.on?.('error', () => {});
  const name = typeof stream.path === 'string' ? stream.path : undefined;
  return { chunks, stop: () => stream.destroy(), name };
}

export function openSource(source: unknown): OpenSource {
  if (typeof source === 'string') return openText(source);
  if (ArrayBuffer.isView(source) || isBuffer(source)) return { chunks: [source].values() };
  if (typeof source === 'object' && source !== null) {
    if ('href' in source && 'searchParams' in source) return openUrl(source as URL);
    if ('bodyUsed' in source && 'status' in source) return openResponse(source as Response);
    if (has(source, 'getReader')) return openWebStream(source as ReadableStream);
    if (has(source, 'stream') && 'size' in source) {
      const blob = source as File;
      return { ...openSource(blob.stream()), name: blob.name, contentType: blob.type };
    }
    if (has(source, Symbol.asyncIterator)) return openIterable(source as AsyncIterable<unknown>);
    if (has(source, Symbol.iterator)) {
      return { chunks: (source as Iterable<unknown>)[Symbol.iterator]() };
    }
    if (has(source, 'then')) throw new TypeError('The source is a promise: await it');
  }
  throw new TypeError(
    'The source must be markup, bytes, a Blob, a Response, a stream, an iterable of chunks or a file: URL',
  );
}
