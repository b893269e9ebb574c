import { isSpace } from '@joyquery/core';
import { isQuote, type Scanner } from './scanner';
import type { AttributeToken, Operator } from './tokens';

function readName(scanner: Scanner): { name: string; hasNamespace: boolean } {
  let hasNamespace = scanner.peek() === '*' && scanner.peek(1) === '|';
  const hasEmptyPrefix = scanner.peek() === '|';
  let name = scanner.name(hasNamespace ? 2 : hasEmptyPrefix ? 1 : 0);
  if (!hasNamespace && !hasEmptyPrefix && scanner.peek() === '|' && scanner.peek(1) !== '=') {
    hasNamespace = true;
    name = scanner.name(1);
  }
  while (scanner.version === 7 && scanner.peek() === ':') name += `:${scanner.name(1)}`;
  scanner.skip();
  return { name, hasNamespace };
}

function readOperator(scanner: Scanner): Operator | null {
  const first = scanner.peek();
  if (first === '' || !'=~|^$*!'.includes(first)) return null;
  if (first !== '=' && scanner.peek(1) !== '=') throw new Error('Expected `=`');
  const operator = (first === '=' ? first : `${first}=`) as Operator;
  scanner.skip(operator.length);
  return operator;
}

function readValue(scanner: Scanner): string {
  const quote = scanner.peek();
  if (!isQuote(quote)) {
    return scanner.until((character) => character === ']' || isSpace(character.charCodeAt(0)));
  }
  scanner.at++;
  const value = scanner.until((character) => character === quote);
  if (!scanner.accept(quote)) throw new Error("Attribute value didn't end");
  return value;
}

function readCaseFlag(scanner: Scanner): boolean | null {
  scanner.skip();
  const flag = scanner.peek().toLowerCase();
  if (flag !== 'i' && flag !== 's') return null;
  scanner.skip(1);
  return flag === 'i';
}

export function readAttribute(scanner: Scanner): AttributeToken {
  scanner.skip(1);
  const { name, hasNamespace } = readName(scanner);
  const operator = readOperator(scanner);
  const value = operator === null ? '' : readValue(scanner);
  const ignoresCase = operator === null ? null : readCaseFlag(scanner);
  if (!scanner.accept(']')) throw new Error("Attribute selector didn't terminate");
  return { type: 'attribute', name, hasNamespace, operator, value, ignoresCase };
}

/** `.class` and `#id` */
export function readShorthand(scanner: Scanner, name: string, operator: Operator): AttributeToken {
  const value = scanner.name(1);
  return { type: 'attribute', name, hasNamespace: false, operator, value, ignoresCase: 'quirks' };
}
