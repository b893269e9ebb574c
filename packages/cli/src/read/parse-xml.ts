import { HTML_NAMESPACE, prefixOf } from '@joyquery/core';
import type { SaxesParser, SaxesTagPlain } from 'saxes';
import { describeError, LocatedError, placeIn } from '../common/errors';
import { insert, insertText } from '../tree/edit';
import { isDeclaration, NamespaceScope } from '../tree/namespace-scope';
import { createAttributes, Element, Leaf, Root, type Parent } from '../tree/nodes';
import type { Warn } from './encoding';
import { htmlEntities } from './parse-html';
import { Entities, MARKUP_BRACKET } from './xml-entities';

/** Sections in which `&` is an ordinary character are matched too, and so passed over. */
const STRAY_AMPERSAND =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:]]>|$)|<\?[^]*?(?:\?>|$)|&(?![^\s&;<>"'=]+;)/g;

/** saxes reads on from any `&` to the next `;`, and so fails far from the commonest mistake. */
function strayAmpersand(text: string, start: number, end: number): number | undefined {
  for (const { 0: found, index } of text.slice(start, end).matchAll(STRAY_AMPERSAND)) {
    if (found === '&') return start + index;
  }
  return undefined;
}

function namespaceOf(name: string, scope: NamespaceScope): string | undefined {
  const prefix = prefixOf(name);
  const uri = scope.resolve(prefix);
  if (prefix && !uri) throw new Error(`the namespace prefix of ${name} is not declared`);
  return uri;
}

/** saxes could resolve the names, but climbs through all open elements for each. */
function createElement({ name, attributes }: SaxesTagPlain, scope: NamespaceScope): Element {
  const element = new Element(name, namespaceOf(name, scope), createAttributes(), false);
  for (const key in attributes) {
    if (attributes[key].includes(MARKUP_BRACKET)) {
      throw new Error(`an entity puts < in the attribute ${key}`);
    }
    element.attribs[key] = attributes[key];
    if (!prefixOf(key) || isDeclaration(key)) continue;
    (element['x-attribsNamespace'] ??= createAttributes())[key] = namespaceOf(key, scope)!;
  }
  if (element.namespace === HTML_NAMESPACE && element.localName === 'template') {
    element.content = new Root();
  }
  return element;
}

/** Throws a `LocatedError` at the first place where the text is not well-formed. */
export async function parseXml(text: string, warn: Warn): Promise<Root> {
  const { SaxesParser: Parser } = await import('saxes');
  const htmlEntity = text.includes('<!DOCTYPE') ? await htmlEntities() : () => undefined;
  const entities = new Entities(text.length, htmlEntity, warn);
  const entityTable = new Proxy({}, { get: (_, name: string) => entities.resolve(name) });
  const scope = new NamespaceScope();
  const document = new Root();
  const open: Parent[] = [document];
  let lastClosed = '';

  function addMarkup(markup: string): void {
    const parser = listenTo(new Parser({ fragment: true }));
    parser.write(markup).close();
  }

  function addText(data: string): void {
    if (open.length === 1) return;
    data.split(MARKUP_BRACKET).forEach((part, place) => {
      if (place % 2 === 1) addMarkup(part);
      else if (part) insertText(open.at(-1)!, part);
    });
  }

  function addLeaf(type: Leaf['type'], data: string): void {
    if (open.length > 1) insert(open.at(-1)!, new Leaf(type, data));
  }

  function listenTo(parser: SaxesParser): SaxesParser {
    parser.ENTITIES = entityTable;
    parser.on('doctype', (doctype) => entities.readDoctype(doctype));
    parser.on('text', addText);
    parser.on('cdata', addText);
    parser.on('comment', (data) => addLeaf('comment', data));
    parser.on('processinginstruction', ({ target, body }) =>
      addLeaf('directive', `?${target} ${body}?`),
    );
    parser.on('opentag', (tag) => {
      scope.enter(tag.attributes);
      const element = createElement(tag, scope);
      insert(open.at(-1)!, element);
      open.push(element.content ?? element);
    });
    parser.on('closetag', ({ name }) => {
      lastClosed = name;
      scope.leave();
      open.pop();
    });
    return parser;
  }

  const parser = listenTo(new Parser());
  let rootStart: number | undefined;
  parser.on('opentagstart', () => (rootStart ??= parser.position));
  try {
    parser.write(text).close();
  } catch (error) {
    const stray = strayAmpersand(text, rootStart ?? text.length, parser.position);
    if (stray !== undefined) {
      throw new LocatedError(placeIn(text, stray), 'malformed XML: a stray &; write &amp;');
    }
    const reason = describeError(error)
      .replace(/^\d+:\d+: |\.$/g, '')
      .replace('unexpected close tag', () => `expected </${lastClosed}>`);
    throw new LocatedError(
      `${parser.line}:${Math.max(1, parser.column)}`,
      `malformed XML: ${reason}`,
    );
  }
  return document;
}
