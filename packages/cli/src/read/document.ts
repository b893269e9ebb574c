// Bytes to a tree: decides between HTML and XML, and on the encoding, as a browser would.

import { LocatedError } from '../common/errors';
import { markedEncoding } from '../common/unicode';
import { outerMarkup } from '../tree/markup';
import type { Root } from '../tree/nodes';
import { walk } from '../tree/walk';
import { declaredEncoding, decode, guessEncoding, metaEncoding, type Warn } from './encoding';
import { parseHtml } from './parse-html';
import { parseXml } from './parse-xml';

export type Syntax = 'html' | 'xml';

const HTML_EXTENSION = /\.s?html?$/i;
const XML_EXTENSION = /\.(xml|xhtml|xht|svg|rss|atom|rdf|xslt?|xsd|wsdl|opml|kml|gpx|mml|plist)$/i;
const SNIFFED_BYTES = 1024;

function syntaxOf(name: string, start: string): Syntax {
  // Pages of the XHTML years start with a declaration, are often malformed, and work in browsers.
  if (HTML_EXTENSION.test(name)) return 'html';
  return XML_EXTENSION.test(name) || /^\s*<\?xml\s/i.test(start) ? 'xml' : 'html';
}

/** A browser starts again when it meets a `<meta>` that came too late for the first look. */
async function lateMetaEncoding(document: Root): Promise<string | undefined> {
  const head = document.documentElement!.firstElementChild!;
  for (const { node, isEnd } of walk(head)) {
    if (isEnd || node.type !== 'tag' || node.name !== 'meta') continue;
    if (!node.hasAttribute('charset') && !node.hasAttribute('http-equiv')) continue;
    const encoding = await metaEncoding(Buffer.from([...outerMarkup(node)].join('')));
    if (encoding) return encoding;
  }
  return undefined;
}

async function readHtml(bytes: Uint8Array, known: string | undefined, warn: Warn): Promise<Root> {
  const encoding = known ?? guessEncoding(bytes);
  const document = await parseHtml(await decode(bytes, encoding, false, warn));
  const late = known ? undefined : await lateMetaEncoding(document);
  return late && late !== encoding ? readHtml(bytes, late, warn) : document;
}

export async function readDocument(
  name: string,
  bytes: Uint8Array,
  forced: Syntax | undefined,
  warn: Warn,
): Promise<{ document: Root; syntax: Syntax }> {
  const marked = markedEncoding(bytes);
  const start = new TextDecoder(marked).decode(bytes.subarray(0, SNIFFED_BYTES));
  const syntax = forced ?? syntaxOf(name, start);
  if (syntax === 'html') {
    const known = marked ?? (await metaEncoding(bytes)) ?? (await declaredEncoding(start));
    return { syntax, document: await readHtml(bytes, known, warn) };
  }
  const encoding = marked ?? (await declaredEncoding(start)) ?? guessEncoding(bytes);
  try {
    return { syntax, document: await parseXml(await decode(bytes, encoding, true, warn), warn) };
  } catch (error) {
    if (error instanceof LocatedError && !forced && /<html[\s>]/i.test(start)) {
      error.message += ' (if this is a web page, pass --html)';
    }
    throw error;
  }
}
