// How much of a tree an expression reads, seen from its context node. A file can be read a record at
// a time only if nothing looks beyond the record and the tags that are open around it.

import type { Expression, Step } from '../syntax/ast';
import { operandsOf } from '../syntax/expressions';
import { isCoreFunction } from '../syntax/signatures';

const EXTENTS = ['tag', 'subtree', 'ancestors', 'document'] as const;

/** Each includes those before it. Of its own `tag` and of `ancestors`, names and attributes are read. */
export type Extent = (typeof EXTENTS)[number];

/** Where the nodes of a set are. */
interface Place {
  /** The fewest levels below the context node. `ABOVE` if some may be ancestors, or their attributes. */
  readonly depth: number;
  readonly areAttributes: boolean;
}

const ABOVE = -Infinity;
const AT_CONTEXT: Place = { depth: 0, areAttributes: false };
/** These ask of a node only that it is there, or for its name. */
const READS_NO_TEXT = ['boolean', 'not', 'count', 'name', 'local-name', 'namespace-uri'];

export class ExtentAnalysis {
  extent: Extent = 'tag';
  /** The first part that reads as far as `extent`. */
  cause: Expression | Step | null = null;

  /** For an expression whose nodes are only counted, as in a predicate. */
  visitCondition(expression: Expression, place = AT_CONTEXT): this {
    this.visit(expression, place);
    return this;
  }

  /** For an expression whose nodes are read too. */
  visitValue(expression: Expression, place = AT_CONTEXT): this {
    const found = this.visit(expression, place);
    if (found && !found.areAttributes)
      this.reach(found.depth < 0 ? 'document' : 'subtree', expression);
    return this;
  }

  /** Whether the expression may give a node that is not inside its context. */
  mayLeave(expression: Expression): boolean {
    return this.visit(expression, AT_CONTEXT)?.depth === ABOVE;
  }

  private reach(extent: Extent, cause: Expression | Step): void {
    if (EXTENTS.indexOf(extent) > EXTENTS.indexOf(this.extent)) {
      [this.extent, this.cause] = [extent, cause];
    }
  }

  /** Gives the place of the result, if that is nodes. */
  private visit(expression: Expression, place: Place): Place | null {
    const operands = operandsOf(expression);
    switch (expression.kind) {
      case 'path': {
        const { start, steps } = expression;
        if (start === 'root') this.reach('document', expression);
        const from = typeof start === 'string' ? place : (this.visit(start, place) ?? place);
        return steps.reduce((at, step) => this.visitPredicates(step, this.move(step, at)), from);
      }
      case 'filter':
        return this.visitPredicates(expression, this.visit(expression.source, place) ?? place);
      case 'union':
        return operands
          .map((operand) => this.visit(operand, place) ?? place)
          .reduce((one, other) => ({
            depth: Math.min(one.depth, other.depth),
            areAttributes: one.areAttributes && other.areAttributes,
          }));
      case 'variable':
        this.reach('document', expression);
        return null;
      case 'call':
        if (expression.name === 'id' || !isCoreFunction(expression.name)) {
          this.reach('document', expression);
        }
    }
    const { kind } = expression;
    const isCondition =
      kind === 'and' ||
      kind === 'or' ||
      (kind === 'call' && READS_NO_TEXT.includes(expression.name));
    for (const operand of operands) {
      if (isCondition) this.visitCondition(operand, place);
      else this.visitValue(operand, place);
    }
    return null;
  }

  private visitPredicates({ predicates }: Pick<Step, 'predicates'>, place: Place): Place {
    for (const predicate of predicates) this.visitCondition(predicate, place);
    return place;
  }

  private move(step: Step, place: Place): Place {
    const { depth } = place;
    const arrive = (level: number, extent: Extent): Place => {
      this.reach(extent, step);
      return { depth: level, areAttributes: false };
    };
    switch (step.axis) {
      case 'self':
      case 'namespace':
        return place;
      case 'attribute':
        return { depth: depth + 1, areAttributes: true };
      case 'child':
      case 'descendant':
        return arrive(depth + 1, depth < 0 ? 'document' : 'subtree');
      case 'descendant-or-self':
        return arrive(depth, depth < 0 ? 'document' : 'subtree');
      case 'following-sibling':
      case 'preceding-sibling':
        return arrive(depth, depth < 1 ? 'document' : 'subtree');
      case 'parent':
        return depth < 1 ? arrive(ABOVE, 'ancestors') : arrive(depth - 1, 'tag');
      case 'ancestor':
      case 'ancestor-or-self':
        return arrive(ABOVE, 'ancestors');
      case 'following':
      case 'preceding':
        return arrive(ABOVE, 'document');
    }
  }
}
