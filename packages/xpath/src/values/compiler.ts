// Compiles an expression for one kind of document and one type of each variable. Paths go to the
// plan. The value layer around them is closures, each of which knows the types of its operands.

import { ALWAYS, type Path, type Test } from '@joyquery/codegen';
import { entriesOf } from '@joyquery/core';
import type { LiveProgram } from '@joyquery/runtime/engine';
import type { TypeOf } from '../analysis/positions';
import type { SimpleStep } from '../analysis/simplify';
import { isOutside, type Lowering, type NameRules } from '../lower/lowering';
import { focusOn, type NodePredicate } from '../run/evaluation';
import type { Expression } from '../syntax/ast';
import { typeOf, type ValueType } from '../syntax/signatures';
import { stringify } from '../syntax/stringify';
import { compileIsKeptChild, compileLeadsTo } from './ranked-steps';
import { computeBoolean } from './scalars';

/**
 * What a plan is for. A `search` finds elements from the context, a `step` goes from one set of any
 * nodes to another, and a `test` says whether one node passes.
 */
export type Use = 'search' | 'step' | 'test';

export interface Target {
  readonly text: string;
  readonly rules: NameRules;
  readonly variableTypes: ReadonlyMap<string, ValueType>;
  /** `source` is the part of the expression that the paths stand for. */
  createProgram(paths: Path[], source: string, use: Use): LiveProgram;
}

export class Compiler implements Lowering {
  readonly rules: NameRules;
  readonly typeOf: TypeOf;

  /** `repeats` says that the code will run for many nodes of one evaluation, as a predicate's does. */
  constructor(
    readonly target: Target,
    readonly repeats: boolean,
  ) {
    this.rules = target.rules;
    this.typeOf = (expression) => typeOf(expression, target.variableTypes);
  }

  get repeated(): Compiler {
    return this.repeats ? this : new Compiler(this.target, true);
  }

  get single(): Compiler {
    return this.repeats ? new Compiler(this.target, false) : this;
  }

  condition(expression: Expression): NodePredicate {
    const holds = computeBoolean(expression, this.repeated);
    return (node, evaluation) => holds(focusOn(node, evaluation));
  }

  matcher(test: Test, source: Expression): NodePredicate {
    if (test === ALWAYS) return () => true;
    if (isOutside(test)) return test.passes;
    const path: Path = { steps: [{ axis: 'self', test }], isRelative: true };
    const program = this.target.createProgram([path], stringify(source), 'test');
    return (node, { host, query }) => Boolean(entriesOf(program, host).matches(node, query));
  }

  leadsTo(step: SimpleStep, test: NodePredicate): NodePredicate {
    return compileLeadsTo(step, test, this);
  }

  isKeptChild(step: SimpleStep): NodePredicate {
    return compileIsKeptChild(step, this);
  }
}
