// From the labels that files and callers give to encodings. The decoders of legacy encodings are
// large, so they load only when needed.

import { placeIn } from '../errors';
import type { ReadOptions } from '../options';
import { isUnicode, unicodeDecoder, type MakeDecoder } from './unicode';

const legacyEncodings = () => import('@exodus/bytes/encoding.js');

/** The standard name for one of an encoding's labels, or `null`. */
export async function encodingNamed(label: string): Promise<string | null> {
  return /^utf-?8$/i.test(label) ? 'UTF-8' : (await legacyEncodings()).labelToName(label);
}

export async function decoderFor(encoding: string): Promise<MakeDecoder> {
  if (isUnicode(encoding)) return unicodeDecoder(encoding);
  const { TextDecoder: LegacyDecoder } = await legacyEncodings();
  return (options) => new LegacyDecoder(encoding, options);
}

export interface Label {
  readonly text: string;
  /** Its `line:column`, if it stands in the file. */
  readonly place?: string;
}

/** The label in the XML declaration. `start` is the first bytes, read as ASCII. */
export function declaredLabel(start: string): Label | undefined {
  const text = /^[\s\0-\x1f]*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']/.exec(start)?.[1];
  if (text === undefined) return undefined;
  return { text, place: placeIn(start, start.indexOf('encoding')) };
}

/**
 * The encoding that the label names, unless the file cannot be read in it. `startsInAscii` says
 * that it has markup in single bytes, and so is not in UTF-16.
 */
export async function usableEncoding(
  label: Label | undefined,
  startsInAscii: boolean,
  { warn }: ReadOptions,
): Promise<string | undefined> {
  if (label === undefined) return undefined;
  const { text, place } = label;
  const name = await encodingNamed(text);
  let fault;
  if (startsInAscii && /^utf-?(16|32)/i.test(name ?? text)) fault = 'does not fit the bytes';
  else if (name === 'replacement') fault = 'is one that browsers refuse';
  else if (name === null) fault = 'is unknown';
  else return name;
  const where = place ? `, declared at ${place},` : '';
  warn?.(`the encoding ${JSON.stringify(text)}${where} ${fault}, and is passed over`, place);
  return undefined;
}

export const misfit = (encoding: string): string =>
  `is marked as ${encoding}, but has bytes that are not`;

export function warnOfUtf8(encoding: string, { warn, usesFlags }: ReadOptions): void {
  const cure = usesFlags ? '--encoding utf-8' : "encoding: 'utf-8'";
  warn?.(`looks like UTF-8, but is read as ${encoding}, which it declares; try ${cure}`);
}
