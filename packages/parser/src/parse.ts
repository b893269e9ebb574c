import { lowerCase, type Dialect } from '@joyquery/core';
import {
  AXES,
  type Axis,
  type Combinator,
  type Complex,
  type Compound,
  type Part,
  type Pseudo,
  type SelectorList,
} from './ast';
import { tokensWithinLimits } from './limits';
import { parseAttribute, parseLenientName, parseType } from './parse-names';
import { parsePlain } from './parse-plain';
import { parseList, parsePseudo } from './parse-pseudo';
import { checkPseudoElement, isPseudoElement, mayFollowPseudoElement } from './pseudo-elements';
import { TokenStream } from './token-stream';
import type { Syntax } from './tokenize';

/** Text to a tree, by default in the `joyquery` dialect. Throws a `SelectorError`. */
export function parse(
  selector: string,
  options?: { readonly dialect?: Dialect } | null,
): SelectorList {
  return parseIn({ dialect: options?.dialect ?? 'joyquery' }, selector);
}

export function parseIn(syntax: Syntax, selector: string): SelectorList {
  if (typeof selector !== 'string') {
    const cure = Object(selector) === selector ? ': it goes before the context' : '';
    throw new TypeError(`The selector must be a string, not ${typeof selector}${cure}`);
  }
  return parsePlain(selector) ?? parseTokens(selector, syntax);
}

export function parseTokens(selector: string, syntax: Syntax): SelectorList {
  const stream = tokensWithinLimits(selector, syntax);
  const list = parseList(stream);
  if (!stream.at('end')) stream.expected('a combinator or a comma');
  return list;
}

/** Where the complex selector at `offset` ends, in the `joyquery` dialect. */
export function endOfComplex(selector: string, offset: number): number {
  const stream = new TokenStream(selector.slice(offset), { dialect: 'joyquery' });
  stream.skipItem();
  return offset + stream.token.offset;
}

export function parseComplex(stream: TokenStream): Complex {
  const { offset } = stream.token;
  const compounds = [parseCompound(stream, null)];
  for (;;) {
    const isSpaced = stream.skipSpace();
    if (stream.atItemEnd()) return { type: 'complex', offset, compounds };
    if (compounds[compounds.length - 1].parts.some(isPseudoElement)) {
      stream.expected('the end of the selector after a pseudo-element');
    }
    if (!isSpaced && !stream.atCombinator()) stream.expected('a combinator or a comma');
    compounds.push(parseCompound(stream, ' '));
  }
}

function parseCompound(stream: TokenStream, implied: Combinator | null): Compound {
  const { offset } = stream.token;
  const written = stream.atCombinator() ? stream.take().kind : null;
  if (written) stream.skipSpace();
  // cheerio's `a < b` is `a parent::b`.
  const combinator = written === null || written === '<' ? implied : (written as Combinator);
  const axis = parseAxis(stream) ?? (written === '<' ? 'parent' : null);
  const parts = parseParts(stream);
  if (parts.length === 0) {
    // To jQuery, `ul >` is `ul > *`.
    if (!written || stream.syntax.dialect !== 'jquery' || !stream.atItemEnd())
      stream.expected('a selector');
    stream.syntax.useExtension?.(offset);
    parts.push({ type: 'type', offset, prefix: null, anyNamespace: false, name: null });
  }
  return { type: 'compound', offset, combinator, axis, parts };
}

function parseAxis(stream: TokenStream): Axis | null {
  if (!stream.at('identifier') || stream.peek(1).kind !== ':' || stream.peek(2).kind !== ':') {
    return null;
  }
  const axis = lowerCase(stream.token.value) as Axis;
  if (!AXES.includes(axis)) return null;
  stream.seek(stream.position + 3);
  return axis;
}

function parseParts(stream: TokenStream): Part[] {
  const { kind } = stream.token;
  const parts: Part[] =
    kind === 'identifier' || kind === '*' || kind === '|' ? [parseType(stream)] : [];
  let pseudoElement: Pseudo | undefined;
  for (let part; (part = parsePart(stream)); parts.push(part)) {
    if (pseudoElement && !mayFollowPseudoElement(pseudoElement, part)) {
      stream.fail('Expected the end of the selector after a pseudo-element', part.offset);
    }
    if (part.type === 'pseudo-element') {
      checkPseudoElement(stream, part, parts.at(-1));
      pseudoElement = part;
    }
  }
  return parts;
}

function parsePart(stream: TokenStream): Part | null {
  const { kind, value, offset } = stream.token;
  switch (kind) {
    case '.':
      stream.take();
      return { type: 'class', offset, name: stream.expect('identifier', 'a class name') };
    case ':':
      return parsePseudo(stream);
    case '[':
      return parseAttribute(stream);
    case 'hash':
      return { type: 'id', offset, name: stream.take().value };
    case 'unrestricted-hash':
      return parseLenientName(stream, 'id', value);
    case 'number':
    case 'dimension':
      return value[0] === '.' ? parseLenientName(stream, 'class', value.slice(1)) : null;
    default:
      return stream.accept('&') ? { type: 'nesting', offset } : null;
  }
}
