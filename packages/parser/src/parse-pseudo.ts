import { lowerCase, SelectorError } from '@joyquery/core';
import type {
  Argument,
  Complex,
  LogicalPseudoClass,
  NthPseudoClass,
  Part,
  SelectorList,
} from './ast';
import { parseComplex } from './parse';
import { atOfKeyword, parseAnPlusB, toInteger } from './parse-an-plus-b';
import { LEGACY_PSEUDO_ELEMENTS } from './pseudo-elements';
import { recover } from './recover';
import type { TokenStream } from './token-stream';
import { TAKES_TEXT } from './tokenize';

const LOGICAL = ['not', 'has', 'any', 'is', 'where'];
export const NTH = ['nth-child', 'nth-last-child', 'nth-of-type', 'nth-last-of-type'];

/** What other libraries call `:text-matches()`. */
export const REGEX_NAMES = /^regexp?$/i;
export const TEXT_MATCHES_CURE = 'To test the text, write :text-matches("pattern", "flags")';

/** The pseudo-classes that have a grammar of their own. */
export const FUNCTIONAL_PSEUDO_CLASSES = [...LOGICAL, ...NTH, 'from', 'limit'];

export function parseItems<T>(stream: TokenStream, parseItem: (stream: TokenStream) => T): T[] {
  const items: T[] = [];
  do {
    stream.skipSpace();
    items.push(parseItem(stream));
    stream.skipSpace();
  } while (stream.accept(','));
  return items;
}

export function parsePseudo(stream: TokenStream): Part {
  const { offset } = stream.take();
  const hasTwoColons = stream.accept(':');
  const isFunction = stream.at('function');
  const name = stream.expect(isFunction ? 'function' : 'identifier', 'a name after the colon');
  const keyword = hasTwoColons ? '' : lowerCase(name);
  const isElement = hasTwoColons || (!isFunction && LEGACY_PSEUDO_ELEMENTS.includes(keyword));
  const type = isElement ? 'pseudo-element' : 'pseudo-class';
  if (!isFunction) {
    if (FUNCTIONAL_PSEUDO_CLASSES.includes(keyword)) stream.expected(`"(" after ":${name}"`);
    return { type, offset, name, arguments: null };
  }

  stream.skipSpace();
  const part = parseKeywordFunction(stream, keyword, offset) ?? {
    type,
    offset,
    name,
    arguments: parseArguments(stream, keyword),
  };
  stream.close(')');
  return part;
}

function parseKeywordFunction(stream: TokenStream, name: string, offset: number): Part | null {
  if (LOGICAL.includes(name)) {
    const list = parseList(stream, name === 'is' || name === 'where');
    return { type: 'logical', offset, name: name as LogicalPseudoClass['name'], list };
  }
  if (NTH.includes(name)) {
    const { a, b } = parseAnPlusB(stream);
    const hasOf = name.endsWith('child') && atOfKeyword(stream);
    if (hasOf) stream.take();
    const of = hasOf ? parseList(stream) : null;
    return { type: 'nth', offset, name: name as NthPseudoClass['name'], a, b, of };
  }
  if (name === 'from' || name === 'limit') {
    if (!stream.at('number') || !/^\+?\d+$/.test(stream.token.value)) {
      stream.expected('a whole number');
    }
    return { type: 'window', offset, name, count: toInteger(stream.take().value) };
  }
  return null;
}

/** A forgiving list drops its invalid selectors. */
export function parseList(stream: TokenStream, isForgiving = false): SelectorList {
  const { offset } = stream.token;
  if (!isForgiving) return { type: 'list', offset, selectors: parseItems(stream, parseComplex) };
  const selectors = parseItems(stream, (): Complex[] => {
    const start = stream.position;
    const complex = recover(() => parseComplex(stream));
    if (!(complex instanceof SelectorError)) return [complex];
    stream.seek(start);
    stream.skipItem();
    return [];
  });
  return { type: 'list', offset, selectors: selectors.flat() };
}

function parseArguments(stream: TokenStream, keyword: string): Argument[] {
  if (stream.at('end') || stream.at(')')) return [];
  if (atBareText(stream, keyword)) return [parseBareText(stream)];
  if (keyword === 'text-matches') return parseItems(stream, parsePattern);
  const { offset } = stream.token;
  const mayBePattern =
    REGEX_NAMES.test(keyword) || (keyword === 'matches' && stream.selector[offset] === '/');
  if (!mayBePattern) return parseItems(stream, parseArgument);
  const items = recover(() => parseItems(stream, parseArgument));
  const isClosed = stream.at(')') || stream.at('end');
  if (!(items instanceof SelectorError) && isClosed) return items;
  return stream.fail(`":${keyword}()" takes no regular expression. ${TEXT_MATCHES_CURE}`, offset);
}

/** CSS would read the `\d` of `"\d+"` as a code point, so only a backslash or a quote is unescaped. */
function parsePattern(stream: TokenStream): Argument {
  if (stream.selector[stream.token.offset] === '/')
    stream.fail('Expected a pattern in quotes, as in "^a", "i"');
  if (!stream.at('string')) return parseArgument(stream);
  const { offset, end } = stream.take();
  const [, , source] = /^(.)((?:\\[^]|(?!\1)[^])*)/.exec(stream.selector.slice(offset, end))!;
  return { type: 'string', offset, value: source.replace(/\\([\\"'])/g, '$1') };
}

function parseArgument(stream: TokenStream): Argument {
  const start = stream.position;
  const { offset } = stream.token;
  if (stream.at('string')) return { type: 'string', offset, value: stream.take().value };
  if (stream.at('number')) {
    const value = Number(stream.token.value) || 0;
    if (!Number.isFinite(value)) stream.expected('a finite number');
    stream.take();
    return { type: 'number', offset, value };
  }
  const complex = recover(() => parseComplex(stream));
  if (!(complex instanceof SelectorError)) return complex;
  stream.seek(start);
  const anPlusB = recover(() => parseAnPlusB(stream));
  if (anPlusB instanceof SelectorError) throw complex;
  return { type: 'an-plus-b', offset, ...anPlusB };
}

export function atBareText(stream: TokenStream, keyword: string): boolean {
  return TAKES_TEXT.test(keyword) && !stream.at('string');
}

function parseBareText(stream: TokenStream): Argument {
  const { offset } = stream.token;
  let end = offset;
  while (!stream.at(')')) {
    if (stream.at('end') || stream.at('invalid') || stream.at('\\')) {
      stream.fail('Expected ")": put text in quotes if it holds a quote or a bracket', offset);
    }
    stream.skipComponent();
    end = stream.token.offset;
    stream.skipSpace();
  }
  const source = stream.selector.slice(offset, end).replaceAll('\0', '\uFFFD');
  return { type: 'text', offset, source };
}
