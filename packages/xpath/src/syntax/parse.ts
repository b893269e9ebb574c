// Text to a syntax tree, by recursive descent: a method for each level of precedence.

import type { ArithmeticOperator, Call, Comparator, Expression, Variable } from './ast';
import { impliedCall, relativePath } from './expressions';
import { parseCall } from './parse-call';
import { atFunctionCall, atSlash, atStep, parseSteps } from './parse-steps';
import { typeOf } from './signatures';
import { PAST_THE_LIMIT, Tokens } from './tokens';

const MAX_NESTING = 32;

/** An expression, and the names in it that the caller has to supply. */
export interface Syntax {
  readonly text: string;
  readonly ast: Expression;
  /** With the offset of each one's first use. */
  readonly prefixes: ReadonlyMap<string, number>;
  readonly variables: ReadonlyMap<string, Variable>;
  readonly functions: ReadonlyMap<string, Call>;
}

/** Throws a `SelectorError`. */
export function parse(text: string): Syntax {
  const parser = new Parser(new Tokens(text));
  const ast = parser.expression();
  const { tokens, prefixes, variables, functions } = parser;
  if (tokens.current.kind !== 'end') tokens.failExpecting('an operator or the end');
  return { text, ast, prefixes, variables, functions };
}

export class Parser {
  readonly prefixes = new Map<string, number>();
  readonly variables = new Map<string, Variable>();
  readonly functions = new Map<string, Call>();
  /** The steps that lead to the place being read, in all the paths around it. */
  openSteps = 0;
  private depth = 0;

  constructor(readonly tokens: Tokens) {}

  expression(): Expression {
    const relation = () => this.comparison(['<', '<=', '>', '>='], () => this.sum());
    const equality = () => this.comparison(['=', '!='], relation);
    return this.junction('or', () => this.junction('and', equality));
  }

  predicates(): Expression[] {
    const predicates: Expression[] = [];
    while (this.tokens.accept('[')) {
      predicates.push(this.nested());
      this.tokens.expect(']', 'an operator or "]"');
    }
    return predicates;
  }

  private deepen(): void {
    if (++this.depth <= MAX_NESTING) return;
    this.tokens.fail(`${PAST_THE_LIMIT} ${MAX_NESTING} levels of nesting`);
  }

  nested(): Expression {
    this.deepen();
    const expression = this.expression();
    this.depth--;
    return expression;
  }

  private junction(kind: 'or' | 'and', operand: () => Expression): Expression {
    const operands = [operand()];
    while (this.tokens.accept(kind)) operands.push(operand());
    return operands.length === 1 ? operands[0] : { kind, operands };
  }

  private comparison(operators: Comparator[], operand: () => Expression): Expression {
    const { tokens, depth } = this;
    let left = operand();
    for (
      let count = 0, operator;
      (operator = operators.find((one) => tokens.accept(one)));
      count++
    ) {
      // `a = b = c` is `(a = b) = c`.
      if (count > 0) this.deepen();
      left = { kind: 'comparison', operator, left, right: operand() };
    }
    this.depth = depth;
    return left;
  }

  private sum(): Expression {
    return this.arithmetic(['+', '-'], () =>
      this.arithmetic(['*', 'div', 'mod'], () => this.unary()),
    );
  }

  private arithmetic(allowed: ArithmeticOperator[], operand: () => Expression): Expression {
    const operands = [operand()];
    const operators: ArithmeticOperator[] = [];
    for (let operator; (operator = allowed.find((one) => this.tokens.accept(one)));) {
      operators.push(operator);
      operands.push(operand());
    }
    return operands.length === 1 ? operands[0] : { kind: 'arithmetic', operands, operators };
  }

  private unary(): Expression {
    let signs = 0;
    while (this.tokens.accept('-')) signs++;
    const operand = this.union();
    if (signs === 0) return operand;
    return signs % 2 === 1 ? { kind: 'negation', operand } : impliedCall('number', operand);
  }

  private union(): Expression {
    const { tokens } = this;
    const operands: Expression[] = [];
    do {
      const { offset } = tokens.current;
      const operand = this.path();
      if (operands.length > 0 || tokens.at('|')) this.checkNodes(operand, offset);
      operands.push(operand);
    } while (tokens.accept('|'));
    return operands.length === 1 ? operands[0] : { kind: 'union', operands };
  }

  private path(): Expression {
    const { tokens } = this;
    if (atSlash(tokens)) {
      const hasSteps = !tokens.accept('/') || atStep(tokens);
      return { kind: 'path', start: 'root', steps: hasSteps ? parseSteps(this) : [] };
    }
    if (atStep(tokens) && !atFunctionCall(tokens)) return relativePath(parseSteps(this));
    const { offset } = tokens.current;
    const source = this.primary();
    if (tokens.at('[') || atSlash(tokens)) this.checkNodes(source, offset);
    const predicates = this.predicates();
    const start: Expression =
      predicates.length > 0 ? { kind: 'filter', source, predicates } : source;
    return atSlash(tokens) ? { kind: 'path', start, steps: parseSteps(this) } : start;
  }

  private primary(): Expression {
    const { tokens } = this;
    if (tokens.accept('(')) {
      const inner = this.nested();
      tokens.expect(')', 'an operator or ")"');
      return inner;
    }
    const { kind, value, offset } = tokens.current;
    if (kind === 'symbol' || kind === 'end') return tokens.failExpecting('a path or a value');
    tokens.take();
    if (kind === 'string') return { kind, value };
    if (kind === 'number') return { kind, value: Number(value) };
    if (kind === 'name') return parseCall(this, value, offset);
    const variable: Variable = { kind, name: value, offset };
    if (!this.variables.has(value)) this.variables.set(value, variable);
    return variable;
  }

  checkNodes(expression: Expression, offset: number): void {
    const type = typeOf(expression);
    if (type === 'nodes' || type === 'unknown') return;
    this.tokens.fail(`Expected nodes, not a ${type}`, offset);
  }
}
