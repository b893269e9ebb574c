// The syntax tree of XPath 1.0. Abbreviations are spelled out, and a chain of one operator is one
// node, so that a long expression is not a deep one.

export const AXES = [
  'ancestor',
  'ancestor-or-self',
  'attribute',
  'child',
  'descendant',
  'descendant-or-self',
  'following',
  'following-sibling',
  'namespace',
  'parent',
  'preceding',
  'preceding-sibling',
  'self',
] as const;

export type Axis = (typeof AXES)[number];

export interface NameTest {
  readonly kind: 'name';
  /** `'*'` for any namespace. */
  readonly prefix: string | null;
  /** `null` for any name. */
  readonly name: string | null;
}

export type NodeTest =
  | NameTest
  | { readonly kind: 'node' | 'text' | 'comment' }
  | { readonly kind: 'processing-instruction'; readonly target: string | null };

export interface Step {
  readonly axis: Axis;
  readonly test: NodeTest;
  readonly predicates: readonly Expression[];
}

export interface LocationPath {
  readonly kind: 'path';
  readonly start: 'root' | 'context' | Expression;
  readonly steps: readonly Step[];
}

/** `(source)[predicate]`, whose positions count through the whole set. */
export interface Filter {
  readonly kind: 'filter';
  readonly source: Expression;
  readonly predicates: readonly Expression[];
}

export type Comparator = '=' | '!=' | '<' | '<=' | '>' | '>=';

export interface Comparison {
  readonly kind: 'comparison';
  readonly operator: Comparator;
  readonly left: Expression;
  readonly right: Expression;
}

export type ArithmeticOperator = '+' | '-' | '*' | 'div' | 'mod';

/** Worked from left to right. There is an operator between each two operands. */
export interface Arithmetic {
  readonly kind: 'arithmetic';
  readonly operands: readonly Expression[];
  readonly operators: readonly ArithmeticOperator[];
}

export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
  readonly offset: number;
}

export interface Call {
  readonly kind: 'call';
  readonly name: string;
  readonly arguments: readonly Expression[];
  readonly offset: number;
}

export type Expression =
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'or' | 'and' | 'union'; readonly operands: readonly Expression[] }
  | { readonly kind: 'negation'; readonly operand: Expression }
  | Variable
  | Call
  | Comparison
  | Arithmetic
  | Filter
  | LocationPath;
