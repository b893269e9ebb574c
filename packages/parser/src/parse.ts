import { lowerCase } from '@joyquery/core';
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
import { parseAttribute, parseType } from './parse-names';
import { parseList, parsePseudo } from './parse-pseudo';
import { checkPseudoElement, mayFollowPseudoElement } from './pseudo-elements';
import type { TokenStream } from './token-stream';

/** Reads the grammar that both dialects share. Throws a `SelectorError`. */
export function parse(selector: string): SelectorList {
  if (typeof selector !== 'string') {
    throw new TypeError(`The selector must be a string, not ${typeof selector}`);
  }
  const stream = tokensWithinLimits(selector);
  const list = parseList(stream, parseComplex);
  if (!stream.at('end')) stream.expected('a combinator or a comma');
  return list;
}

function parseComplex(stream: TokenStream): Complex {
  const { offset } = stream.peek();
  const compounds: Compound[] = [];
  let implied: Combinator | null = null;
  for (;;) {
    const compound = parseCompound(stream, implied);
    compounds.push(compound);
    const isSpaced = stream.skipSpace();
    if (stream.atItemEnd()) return { type: 'complex', offset, compounds };
    if (compound.parts.some((part) => part.type === 'pseudo-element')) {
      stream.expected('the end of the selector after a pseudo-element');
    }
    if (!isSpaced && !stream.atDelimiter('>+~')) stream.expected('a combinator or a comma');
    implied = ' ';
  }
}

function parseCompound(stream: TokenStream, implied: Combinator | null): Compound {
  const { offset } = stream.peek();
  const combinator = stream.atDelimiter('>+~') ? (stream.take().value as Combinator) : implied;
  stream.skipSpace();
  const axis = parseAxis(stream);
  const parts: Part[] = [];
  if (stream.at('identifier') || stream.atDelimiter('*|')) parts.push(parseType(stream));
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
  if (parts.length === 0) stream.expected('a selector');
  return { type: 'compound', offset, combinator, axis, parts };
}

function parseAxis(stream: TokenStream): Axis | null {
  if (!stream.at('identifier') || !stream.atDelimiter(':', 1) || !stream.atDelimiter(':', 2)) {
    return null;
  }
  const axis = lowerCase(stream.peek().value) as Axis;
  if (!AXES.includes(axis)) return null;
  stream.position += 3;
  return axis;
}

function parsePart(stream: TokenStream): Part | null {
  const { offset } = stream.peek();
  if (stream.at('hash')) return { type: 'id', offset, name: stream.take().value };
  if (stream.accept('#')) stream.expected('an id (escape a leading digit: #\\31 for 1)');
  if (stream.accept('.')) {
    return { type: 'class', offset, name: stream.expect('identifier', 'a class name') };
  }
  if (stream.accept('&')) return { type: 'nesting', offset };
  if (stream.atDelimiter('[')) return parseAttribute(stream);
  return stream.atDelimiter(':') ? parsePseudo(stream, parseComplex) : null;
}
