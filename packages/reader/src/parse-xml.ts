import { prefixOf } from '@joyquery/core';
import type { SaxesParser } from 'saxes';
import { describeError, LocatedError, placeIn } from './errors';
import type { Root } from './tree/nodes';
import { htmlEntities } from './parse-html';
import type { Repairs, Warn } from './repairs';
import { assumedNamespace } from './usual-namespaces';
import { Entities, MARKUP_BRACKET } from './xml-entities';
import { flawsIn } from './xml-flaws';
import { XmlTreeBuilder } from './xml-tree-builder';

const UNUSUAL_ENTITY = /&(?!#|(?:amp|lt|gt|quot|apos);)\w+;/;
const MISMATCH = 'unexpected close tag';

/** Sends the parser's events to `tree`, and parses the markup that entities stand for. */
function connect(parser: SaxesParser, tree: XmlTreeBuilder, entities: Entities): SaxesParser {
  const Parser = parser.constructor as typeof SaxesParser;
  parser.ENTITIES = new Proxy({}, { get: (_, name: string) => entities.resolve(name) });
  parser.on('doctype', (doctype) => entities.readDoctype(doctype));
  parser.on('text', (text) => {
    text.split(MARKUP_BRACKET).forEach((part, place) => {
      if (place % 2 === 0) tree.addText(part);
      else
        connect(new Parser({ fragment: true }), tree, entities)
          .write(part)
          .close();
    });
  });
  parser.on('cdata', (text) => tree.addText(text));
  parser.on('comment', (data) => tree.addLeaf('comment', data));
  parser.on('processinginstruction', ({ target, body }) =>
    tree.addLeaf('directive', `?${target} ${body}?`),
  );
  parser.on('opentag', (tag) => {
    for (const key in tag.attributes) {
      if (tag.attributes[key].includes(MARKUP_BRACKET)) {
        throw new Error(`an entity puts < in the attribute ${key}`);
      }
    }
    tree.openElement(tag);
  });
  parser.on('closetag', (tag) => tree.closeElement(tag));
  return parser;
}

/** Writes the text with its flaws mended. The parser's line and column stay those of the file. */
function feed(parser: SaxesParser, text: string, tree: XmlTreeBuilder, repairs: Repairs): void {
  let written = 0;
  for (const { kind, fault, offset, source, replacement } of flawsIn(text)) {
    parser.write(text.slice(written, offset));
    written = offset;
    if (tree.isPastRoot) break;
    repairs.note(kind, () => placeIn(text, offset), fault);
    // The parser would object to a control character that is kept.
    if (replacement === source) parser.on('error', () => {});
    parser.write(replacement).off('error');
    written += source.length;
    const lines = source.split(/\r\n?|\n/);
    parser.line += lines.length - 1;
    parser.column += lines.at(-1)!.length - replacement.length;
  }
  parser.write(text.slice(written)).close();
}

/** Throws a `LocatedError` at the first fault that cannot be repaired. */
export async function parseXml(
  text: string,
  repairs: Repairs,
  warn: Warn,
  namespaces: Readonly<Record<string, string>> = {},
): Promise<Root> {
  const { SaxesParser: Parser } = await import('saxes');
  const parser = new Parser();
  const here = (): string => `${parser.line}:${Math.max(1, parser.column)}`;
  const needsHtmlEntities = text.includes('<!DOCTYPE') || UNUSUAL_ENTITY.test(text);
  const entities = new Entities(
    text.length,
    needsHtmlEntities ? await htmlEntities() : () => undefined,
    warn,
    (kind, fault) => repairs.note(kind, here, fault),
  );
  const tree = new XmlTreeBuilder((name) => {
    repairs.note('undeclared prefix', here, `the namespace prefix of ${name} is not declared`);
    return assumedNamespace(prefixOf(name), namespaces);
  });

  try {
    feed(connect(parser, tree, entities), text, tree, repairs);
  } catch (error) {
    if (error instanceof LocatedError) throw error;
    const reason = describeError(error).replace(/^\d+:\d+: |\.$/g, '');
    if (tree.isPastRoot && reason !== MISMATCH) {
      repairs.note('trailing content', here, 'content after the root element');
    } else {
      const fault = reason === MISMATCH ? `expected </${tree.lastClosed}>` : reason;
      throw new LocatedError(here(), `malformed XML: ${fault}`);
    }
  }
  return tree.document;
}
