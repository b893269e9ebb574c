// A page's bytes to its tree, in the encoding that a browser would choose.

import type { ReadOptions } from './options';
import { parseHtml } from './parse-html';
import { declaredLabel, decoderFor, encodingNamed, misfit } from './text/labels';
import { usableEncoding, warnOfUtf8, type Label } from './text/labels';
import { labelOfMeta, metaLabels } from './text/meta-charset';
import { decodeBytes, isUnicode } from './text/unicode';
import { asciiLength, guessEncoding, isUtf8 } from './text/utf8';
import type { Root } from './tree/root';

/** A browser starts again when it meets a `<meta>` that came too late for the first look. */
function* lateLabels(document: Root): Generator<Label> {
  for (const element of document.head?.descendants() ?? []) {
    const text = element.name === 'meta' && labelOfMeta((name) => element.getAttribute(name));
    if (text) yield { text };
  }
}

/** `tried` spares a second warning about one label. */
async function metaEncoding(
  labels: Iterable<Label>,
  tried: Set<string>,
  options: ReadOptions,
): Promise<string | undefined> {
  for (const label of labels) {
    if (tried.has(label.text)) continue;
    tried.add(label.text);
    // HTML gives these two a meaning of its own in a `<meta>`.
    const name = await encodingNamed(label.text);
    if (name?.startsWith('UTF-16')) return 'UTF-8';
    if (name === 'x-user-defined') return 'windows-1252';
    const encoding = await usableEncoding(label, true, options);
    if (encoding) return encoding;
  }
  return undefined;
}

/** `given` overrules what the page declares. `start` is its first bytes, read as ASCII. */
export async function readHtml(
  bytes: Uint8Array,
  start: string,
  given: string | undefined,
  options: ReadOptions,
): Promise<Root> {
  async function parseAs(encoding: string): Promise<Root> {
    const isDoubted = !given && !isUnicode(encoding) && asciiLength(bytes) < bytes.length;
    if (isDoubted && isUtf8(bytes)) warnOfUtf8(encoding, options);
    const { text, firstFault } = decodeBytes(bytes, encoding, await decoderFor(encoding));
    if (firstFault) {
      const fault = `${misfit(encoding)}, the first at ${firstFault}`;
      options.warn?.(`${fault}; they are read as U+FFFD`, firstFault);
    }
    return parseHtml(text);
  }
  const tried = new Set<string>();
  const known =
    given ??
    (await metaEncoding(metaLabels(bytes), tried, options)) ??
    (await usableEncoding(declaredLabel(start), true, options));
  if (known) return parseAs(known);
  const guess = guessEncoding(bytes);
  const document = await parseAs(guess);
  const late = await metaEncoding(lateLabels(document), tried, options);
  return late && late !== guess ? parseAs(late) : document;
}
