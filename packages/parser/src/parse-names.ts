// The parts that test a name: type, attribute, id and class selectors.

import { lowerCase } from '@joyquery/core';
import type {
  AttributeOperator,
  AttributeSelector,
  NameSelector,
  Namespaced,
  TypeSelector,
} from './ast';
import type { TokenStream } from './token-stream';
import { unquotedValue } from './tokenize';

function parsePrefix(stream: TokenStream): Namespaced {
  if (stream.accept('|')) return { prefix: '', anyNamespace: false };
  const anyNamespace = stream.at('*');
  const isPrefix = anyNamespace || stream.at('identifier');
  // In `[lang|=en]` the bar belongs to the operator.
  if (!isPrefix || stream.peek(1).kind !== '|' || stream.peek(2).kind === '=') {
    return { prefix: null, anyNamespace: false };
  }
  const { value } = stream.take();
  stream.take();
  return { prefix: anyNamespace ? null : value, anyNamespace };
}

export function parseType(stream: TokenStream): TypeSelector {
  const { offset } = stream.token;
  const { prefix, anyNamespace } = parsePrefix(stream);
  const name = stream.accept('*') ? null : stream.expect('identifier', 'an element name');
  return { type: 'type', offset, prefix, anyNamespace, name };
}

/** An id or a class that is no identifier, such as `#1a`. */
export function parseLenientName(
  stream: TokenStream,
  type: NameSelector['type'],
  name: string,
): NameSelector {
  const { offset } = stream.take();
  if (stream.syntax.dialect === 'css') {
    const escaped = stream.selector[offset] + name.replace(/\d/, '\\3$& ');
    stream.fail(
      `Expected an identifier: escape a leading digit, as in ${escaped.slice(0, 200)}`,
      offset + 1,
    );
  }
  stream.syntax.useExtension?.(offset);
  return { type, offset, name };
}

export function parseAttribute(stream: TokenStream): AttributeSelector {
  const { offset } = stream.take();
  stream.skipSpace();
  const { prefix, anyNamespace } = parsePrefix(stream);
  const name = stream.expect('identifier', 'an attribute name');
  if (stream.at(':')) stream.fail(`Expected an operator or "]": escape the colon, as ${name}\\:`);
  stream.skipSpace();
  const operator = parseOperator(stream);
  let value = '';
  let flag: AttributeSelector['flag'] = null;
  if (operator) {
    stream.skipSpace();
    value = parseValue(stream);
    stream.skipSpace();
    const letter = stream.at('identifier') && lowerCase(stream.token.value);
    if (letter === 'i' || letter === 's') {
      flag = letter;
      stream.take();
    }
  }
  stream.close(']');
  return { type: 'attribute', offset, prefix, anyNamespace, name, operator, value, flag };
}

function parseValue(stream: TokenStream): string {
  const { kind, offset } = stream.token;
  const after = stream.peek(1).kind;
  const isName = kind === 'identifier' && /^(]|space|identifier|end)$/.test(after);
  if (kind === 'string' || isName) return stream.take().value;
  const meant = unquotedValue(stream.selector.slice(offset, offset + 200), 0);
  const cure = meant && `: quote it, as in ${JSON.stringify(meant)}`;
  return stream.fail(`Expected a name or a quoted value${cure}`);
}

function parseOperator(stream: TokenStream): AttributeOperator | null {
  const first =
    '!~|^$*'.includes(stream.token.kind) && stream.peek(1).kind === '=' ? stream.take().value : '';
  return stream.accept('=') ? (`${first}=` as AttributeOperator) : null;
}
