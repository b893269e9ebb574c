// Bytes to a tree: decides between HTML and XML, and on the encoding, as a browser would.

import { LocatedError } from './errors';
import { markedEncoding } from './unicode';
import { outerMarkup } from './tree/markup';
import type { Root } from './tree/nodes';
import { walk } from './tree/walk';
import {
  declaredEncoding,
  decodeHtml,
  decodeXml,
  doubtDeclaration,
  guessEncoding,
  metaEncoding,
} from './encoding';
import type { ReadOptions, Syntax } from './options';
import { parseHtml } from './parse-html';
import { parseXml } from './parse-xml';
import { Repairs, type Warn } from './repairs';
import { looksLikeWebPage, syntaxOf } from './syntax';

/** Room for a licence in a comment before the root element. */
const SNIFFED_BYTES = 16_384;

interface Source {
  readonly bytes: Uint8Array;
  /** The first bytes as text, right at least in their ASCII characters. */
  readonly start: string;
  /** From a byte-order mark or the command line, which overrule the file's declarations. */
  readonly encoding: string | undefined;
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

async function readHtml({ bytes, start, encoding: given }: Source, warn: Warn): Promise<Root> {
  const parseAs = async (encoding: string): Promise<Root> => {
    if (!given) doubtDeclaration(bytes, encoding, warn);
    return parseHtml(await decodeHtml(bytes, encoding, warn));
  };
  const known = given ?? (await metaEncoding(bytes)) ?? (await declaredEncoding(start));
  if (known) return parseAs(known);
  const guess = guessEncoding(bytes);
  const document = await parseAs(guess);
  const late = await lateMetaEncoding(document);
  return late && late !== guess ? parseAs(late) : document;
}

async function readXml(source: Source, options: ReadOptions, warn: Warn): Promise<Root> {
  const { bytes, start, encoding: given } = source;
  const encoding = given ?? (await declaredEncoding(start)) ?? guessEncoding(bytes);
  if (!given) doubtDeclaration(bytes, encoding, warn);
  const repairs = new Repairs(options.isStrict ?? false, warn);
  try {
    const text = await decodeXml(bytes, encoding, repairs);
    return await parseXml(text, repairs, warn, options.namespaces);
  } catch (error) {
    if (error instanceof LocatedError && !options.syntax && looksLikeWebPage(start)) {
      error.message += ' (if this is a web page, pass --html)';
    }
    throw error;
  }
}

export async function readDocument(
  name: string,
  bytes: Uint8Array,
  options: ReadOptions,
  warn: Warn,
): Promise<{ document: Root; syntax: Syntax }> {
  const marked = markedEncoding(bytes);
  const start = new TextDecoder(marked).decode(bytes.subarray(0, SNIFFED_BYTES));
  const source = { bytes, start, encoding: marked ?? options.encoding };
  const syntax = options.syntax ?? syntaxOf(name, start);
  const reading = syntax === 'html' ? readHtml(source, warn) : readXml(source, options, warn);
  return { syntax, document: await reading };
}
