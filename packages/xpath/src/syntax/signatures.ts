// The four types, and what the core functions take and give.

import type { Expression } from './ast';

export type ValueType = 'nodes' | 'string' | 'number' | 'boolean';
/** What a user's function gives is `unknown` until it has been called. */
export type StaticType = ValueType | 'unknown';

interface Signature {
  readonly result: ValueType;
  /** An argument is converted to its parameter's type. The last one serves any further arguments. */
  readonly parameters: readonly StaticType[];
  readonly least: number;
  readonly most: number;
}

function signature(
  result: ValueType,
  parameters: StaticType[] = [],
  least = parameters.length,
  most = parameters.length,
): Signature {
  return { result, parameters, least, most };
}

const createSignatures = () => ({
  last: signature('number'),
  position: signature('number'),
  count: signature('number', ['nodes']),
  id: signature('nodes', ['unknown']),
  'local-name': signature('string', ['nodes'], 0),
  'namespace-uri': signature('string', ['nodes'], 0),
  name: signature('string', ['nodes'], 0),
  string: signature('string', ['string'], 0),
  concat: signature('string', ['string'], 2, Infinity),
  'starts-with': signature('boolean', ['string', 'string']),
  contains: signature('boolean', ['string', 'string']),
  'substring-before': signature('string', ['string', 'string']),
  'substring-after': signature('string', ['string', 'string']),
  substring: signature('string', ['string', 'number', 'number'], 2),
  'string-length': signature('number', ['string'], 0),
  'normalize-space': signature('string', ['string'], 0),
  translate: signature('string', ['string', 'string', 'string']),
  boolean: signature('boolean', ['boolean']),
  not: signature('boolean', ['boolean']),
  true: signature('boolean'),
  false: signature('boolean'),
  lang: signature('boolean', ['string']),
  number: signature('number', ['number'], 0),
  sum: signature('number', ['nodes']),
  floor: signature('number', ['number']),
  ceiling: signature('number', ['number']),
  round: signature('number', ['number']),
});

export const SIGNATURES = /* @__PURE__ */ createSignatures();

export type CoreFunction = keyof typeof SIGNATURES;

export const isCoreFunction = (name: string): name is CoreFunction =>
  Object.hasOwn(SIGNATURES, name);

export function typeOf(
  expression: Expression,
  variableTypes?: ReadonlyMap<string, ValueType>,
): StaticType {
  switch (expression.kind) {
    case 'string':
      return 'string';
    case 'number':
    case 'negation':
    case 'arithmetic':
      return 'number';
    case 'or':
    case 'and':
    case 'comparison':
      return 'boolean';
    case 'union':
    case 'filter':
    case 'path':
      return 'nodes';
    case 'variable':
      return variableTypes?.get(expression.name) ?? 'unknown';
    case 'call':
      return isCoreFunction(expression.name) ? SIGNATURES[expression.name].result : 'unknown';
  }
}
