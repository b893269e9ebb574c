// Type and attribute selectors: the two parts that take a namespace prefix.

import { lowerCase } from '@joyquery/core';
import type { AttributeOperator, AttributeSelector, Namespaced, TypeSelector } from './ast';
import type { TokenStream } from './token-stream';

function parsePrefix(stream: TokenStream): Namespaced {
  if (stream.accept('|')) return { prefix: '', anyNamespace: false };
  const anyNamespace = stream.atDelimiter('*');
  const isPrefix = anyNamespace || stream.at('identifier');
  // In `[lang|=en]` the bar belongs to the operator.
  if (!isPrefix || !stream.atDelimiter('|', 1) || stream.atDelimiter('=', 2)) {
    return { prefix: null, anyNamespace: false };
  }
  const { value } = stream.take();
  stream.take();
  return { prefix: anyNamespace ? null : value, anyNamespace };
}

export function parseType(stream: TokenStream): TypeSelector {
  const { offset } = stream.peek();
  const { prefix, anyNamespace } = parsePrefix(stream);
  const name = stream.accept('*') ? null : stream.expect('identifier', 'an element name');
  return { type: 'type', offset, prefix, anyNamespace, name };
}

export function parseAttribute(stream: TokenStream): AttributeSelector {
  const { offset } = stream.take();
  stream.skipSpace();
  const { prefix, anyNamespace } = parsePrefix(stream);
  const name = stream.expect('identifier', 'an attribute name');
  stream.skipSpace();
  const operator = parseOperator(stream);
  let value = '';
  let flag: AttributeSelector['flag'] = null;
  if (operator) {
    stream.skipSpace();
    value = stream.expect(
      stream.at('string') ? 'string' : 'identifier',
      'a name or a quoted value',
    );
    stream.skipSpace();
    const letter = stream.at('identifier') && lowerCase(stream.peek().value);
    if (letter === 'i' || letter === 's') {
      flag = letter;
      stream.take();
    }
  }
  stream.close(']');
  return { type: 'attribute', offset, prefix, anyNamespace, name, operator, value, flag };
}

function parseOperator(stream: TokenStream): AttributeOperator | null {
  const first =
    stream.atDelimiter('!~|^$*') && stream.atDelimiter('=', 1) ? stream.take().value : '';
  return stream.accept('=') ? (`${first}=` as AttributeOperator) : null;
}
