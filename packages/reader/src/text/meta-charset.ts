// Finds the encodings that `<meta>` elements name: HTML, "Prescan a byte stream to determine its
// encoding". It gives labels, known or not, so that a wrong one can be reported.

import { placeIn } from '../errors';
import type { Label } from './labels';

const PRESCANNED_BYTES = 1024;
/** A comment, a tag up to the end of its name, or other markup. */
const MARKUP = /<!--(?:-?>|[^]*?(?:-->|$))|<(meta)(?=[\s/])|<(\/?[a-z])[^\s>]*|<[!/?][^>]*/gi;
const ATTRIBUTE = /[\s/]*([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|([^\s>]*)))?/y;
const CHARSET = /charset\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s;"'][^\s;]*))/i;

/** The charset in the value of a Content-Type. */
export function charsetOf(contentType: string): string | undefined {
  const found = CHARSET.exec(contentType);
  return (found?.[1] ?? found?.[2] ?? found?.[3]) || undefined;
}

/** The label that one `<meta>` gives. */
export function labelOfMeta(attribute: (name: string) => string | null): string | undefined {
  const isContentType = /^content-type$/i.test(attribute('http-equiv') ?? '');
  const label = attribute('charset') ?? (isContentType && charsetOf(attribute('content') ?? ''));
  return label ? label.trim() : undefined;
}

export function* metaLabels(bytes: Uint8Array): Generator<Label> {
  const text = String.fromCharCode(...bytes.subarray(0, PRESCANNED_BYTES));
  for (let offset = 0; ;) {
    MARKUP.lastIndex = offset;
    const markup = MARKUP.exec(text);
    if (markup === null) return;
    offset = ATTRIBUTE.lastIndex = MARKUP.lastIndex;
    const [, meta, otherTag] = markup;
    const values = new Map<string, string>();
    for (let found; (meta ?? otherTag) && (found = ATTRIBUTE.exec(text));) {
      const name = found[1].toLowerCase();
      if (!values.has(name)) values.set(name, found[2] ?? found[3] ?? found[4] ?? '');
      offset = ATTRIBUTE.lastIndex;
    }
    // A tag that the first bytes cut off may have half a label.
    const label = meta && offset < text.length && labelOfMeta((name) => values.get(name) ?? null);
    if (label) yield { text: label, place: placeIn(text, markup.index) };
  }
}
