// Text to tokens. The messages are css-what's, since callers sort errors by them.

import type { Version } from '../version';
import { readAttribute, readShorthand } from './read-attribute';
import { isQuote, Scanner } from './scanner';
import { combinatorOf, type Combinator, type List, type Sequence, type Token } from './tokens';

const LOGICAL_NAMES = new Set(['has', 'host', 'host-context', 'is', 'matches', 'not', 'where']);
const ONE_COLON_PSEUDO_ELEMENTS = new Set(['after', 'before', 'first-letter', 'first-line']);

export function read(text: string, version: Version): List {
  const scanner = new Scanner(text, version);
  const list = readList(scanner);
  if (!scanner.isAtEnd) throw new Error(`Unmatched selector: ${scanner.rest}`);
  return list;
}

function readList(scanner: Scanner): List {
  scanner.skip();
  if (scanner.isAtEnd) return [];
  const list = [readSequence(scanner)];
  while (scanner.peek() === ',') {
    scanner.skip(1);
    list.push(readSequence(scanner));
  }
  return list;
}

function readSequence(scanner: Scanner): Sequence {
  const tokens: Token[] = [];
  while (!scanner.isAtEnd && scanner.peek() !== ',') {
    if (scanner.peek() === '/' && scanner.peek(1) === '*') {
      skipComment(scanner);
      if (tokens.length === 0) scanner.skip();
      continue;
    }
    const token = readToken(scanner);
    if (token === null) break;
    if (token.type === 'combinator') {
      if (token.combinator !== ' ') dropTrailingSpace(tokens);
      if (combinatorOf(tokens.at(-1))) throw new Error('Did not expect successive traversals.');
    }
    tokens.push(token);
  }
  dropTrailingSpace(tokens);
  if (tokens.length === 0) throw new Error('Empty sub-selector');
  return tokens;
}

function dropTrailingSpace(tokens: Token[]): void {
  if (combinatorOf(tokens.at(-1)) === ' ') tokens.pop();
}

function skipComment(scanner: Scanner): void {
  const end = scanner.text.indexOf('*/', scanner.at + 2);
  if (end < 0) throw new Error('Comment was not terminated');
  scanner.at = end + 2;
}

function readToken(scanner: Scanner): Token | null {
  const first = scanner.peek();
  switch (first) {
    case '.':
      return readShorthand(scanner, 'class', '~=');
    case '#':
      return readShorthand(scanner, 'id', '=');
    case '[':
      return readAttribute(scanner);
    case ':':
      return readPseudo(scanner);
    case ' ':
    case '\t':
    case '\n':
    case '\f':
    case '\r':
      return readCombinator(scanner, ' ');
    case '>':
    case '<':
    case '~':
    case '+':
      return readCombinator(scanner, first);
    case '|':
      return scanner.peek(1) === '|' ? readCombinator(scanner, '||') : readTag(scanner, '');
    default: {
      const name = scanner.accept('*') ? '*' : scanner.tryName();
      return name === null ? null : readTag(scanner, name);
    }
  }
}

function readCombinator(scanner: Scanner, combinator: Combinator): Token {
  scanner.skip(combinator.length);
  return { type: 'combinator', combinator };
}

/** `first` has been read. It is the name, or the prefix of one. */
function readTag(scanner: Scanner, first: string): Token {
  const hasPrefix = scanner.peek() === '|' && scanner.peek(1) !== '|';
  let name = first;
  if (hasPrefix && scanner.peek(1) === '*') {
    scanner.at += 2;
    name = '*';
  } else if (hasPrefix) {
    name = scanner.name(1);
  }
  return name === '*'
    ? { type: 'universal', hasNamespace: hasPrefix && first !== '*' }
    : { type: 'tag', name, hasNamespace: hasPrefix };
}

function readPseudo(scanner: Scanner): Token {
  const isElement = scanner.peek(1) === ':';
  const name = scanner.name(isElement ? 2 : 1).toLowerCase();
  const hasArgument = scanner.peek() === '(';
  if (isElement && hasArgument) scanner.parenthesised();
  if (isElement || (scanner.version === 7 && ONE_COLON_PSEUDO_ELEMENTS.has(name))) {
    return { type: 'pseudo-element' };
  }
  if (!hasArgument || !LOGICAL_NAMES.has(name)) {
    return { type: 'pseudo-class', name, argument: hasArgument ? readText(scanner, name) : null };
  }
  scanner.at++;
  if (isQuote(scanner.peek())) throw new Error(`Pseudo-selector ${name} cannot be quoted`);
  const list = readList(scanner);
  if (scanner.accept(')')) return { type: 'logical', name, list };
  throw new Error(`Missing closing parenthesis in :${name} (${scanner.text})`);
}

/** An argument is unescaped twice, once before its quotes are taken off and once after. */
function readText(scanner: Scanner, pseudoClass: string): string {
  const text = scanner.parenthesised();
  const takesQuotes = pseudoClass === 'contains' || pseudoClass === 'icontains';
  const isQuoted = takesQuotes && isQuote(text.charAt(0)) && text.endsWith(text[0]);
  return scanner.unescape(isQuoted ? text.slice(1, -1) : text);
}
