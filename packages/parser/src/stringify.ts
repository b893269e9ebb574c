import { lowerCase } from '@joyquery/core';
import { AXES } from './ast';
import type { AnPlusB, Argument, Axis, Compound, Namespaced, Part, SelectorList } from './ast';

export type Node = SelectorList | Compound | Part | Argument;

const hexEscape = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;

export function escapeIdentifier(name: string): string {
  if (name === '-') return '\\-';
  return name.replace(/(?<=^-?)\d|[^\w\x80-\uffff-]/g, (character) =>
    /[\d\0-\x1f\x7f]/.test(character) ? hexEscape(character) : `\\${character}`,
  );
}

export function quoteString(value: string): string {
  return `"${value.replace(/["\\]/g, '\\$&').replace(/[\0-\x1f\x7f]/g, hexEscape)}"`;
}

function prefix(node: Namespaced): string {
  return node.anyNamespace ? '*|' : node.prefix === null ? '' : `${escapeIdentifier(node.prefix)}|`;
}

/** Always has a number before the `n`, so that it cannot be read as a selector. */
function anPlusB({ a, b }: AnPlusB): string {
  return `${a}n${b < 0 ? b : b > 0 ? `+${b}` : ''}`;
}

function compound({ combinator, axis, parts }: Compound): string {
  const before = combinator === null ? '' : combinator === ' ' ? ' ' : ` ${combinator} `;
  const texts = parts.map(stringify);
  // `parent:before` is a pseudo-element, but `parent::before` would be a step.
  const readsAsAxis = !axis && AXES.includes(lowerCase(texts[0]) as Axis);
  if (readsAsAxis && parts[1]?.type === 'pseudo-element') texts[1] = texts[1].slice(1);
  return before + (axis ? `${axis}::` : '') + texts.join('');
}

/** The text of a tree. Parsing it gives the same tree, offsets aside. */
export function stringify(node: Node): string {
  switch (node.type) {
    case 'list':
      return node.selectors.map(stringify).join(', ');
    case 'complex':
      return node.compounds.map(stringify).join('').replace(/^ /, '');
    case 'compound':
      return compound(node);
    case 'type':
      return prefix(node) + (node.name === null ? '*' : escapeIdentifier(node.name));
    case 'id':
      return `#${escapeIdentifier(node.name)}`;
    case 'class':
      return `.${escapeIdentifier(node.name)}`;
    case 'nesting':
      return '&';
    case 'attribute': {
      const comparison = node.operator ? node.operator + quoteString(node.value) : '';
      return `[${prefix(node)}${escapeIdentifier(node.name)}${comparison}${node.flag ? ` ${node.flag}` : ''}]`;
    }
    case 'logical':
      return `:${node.name}(${stringify(node.list)})`;
    case 'nth': {
      const of = node.of ? ` of ${stringify(node.of)}` : '';
      return `:${node.name}(${node.a === 0 ? node.b : anPlusB(node)}${of})`;
    }
    case 'window':
      return `:${node.name}(${node.count})`;
    case 'pseudo-class':
    case 'pseudo-element': {
      const list = node.arguments ? `(${node.arguments.map(stringify).join(', ')})` : '';
      return (node.type === 'pseudo-class' ? ':' : '::') + escapeIdentifier(node.name) + list;
    }
    case 'string':
      return quoteString(node.value);
    case 'number':
      return String(node.value);
    case 'an-plus-b':
      return anPlusB(node);
    case 'text':
      return node.source;
  }
}
