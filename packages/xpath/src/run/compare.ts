// Comparisons. One with a node-set holds if it holds for any of its nodes.

import { once } from '@joyquery/core';
import type { Comparator } from '../syntax/ast';
import { MIRRORED } from '../syntax/expressions';
import type { TreeNode } from '../tree/node-reader';
import { stringValueOf } from '../tree/string-value';
import { parseNumber, scalarToNumber, toBoolean } from './conversions';
import type { Evaluation, Value } from './evaluation';

type Scalar = string | number | boolean;
type Nodes = readonly TreeNode[];

function compareNumbers(operator: Comparator, left: number, right: number): boolean {
  switch (operator) {
    case '=':
      return left === right;
    case '!=':
      return left !== right;
    case '<':
      return left < right;
    case '<=':
      return left <= right;
    case '>':
      return left > right;
    case '>=':
      return left >= right;
  }
}

function compareScalars(operator: Comparator, left: Scalar, right: Scalar): boolean {
  if (operator === '=' || operator === '!=') {
    if (typeof left === 'boolean' || typeof right === 'boolean') {
      return (Boolean(left) === Boolean(right)) === (operator === '=');
    }
    if (typeof left === typeof right) return (left === right) === (operator === '=');
  }
  return compareNumbers(operator, scalarToNumber(left), scalarToNumber(right));
}

/** The values of a set, so that a comparison with all of them takes one look. */
class Digest {
  private readonly strings: Set<string>;
  private readonly numbers = new Set<number>();
  /** `NaN` if no value is a number. */
  private least = NaN;
  private greatest = NaN;

  constructor(nodes: Nodes, { query }: Evaluation) {
    this.strings = new Set(nodes.map((node) => stringValueOf(query, node)));
    for (const text of this.strings) {
      const number = parseNumber(text);
      this.numbers.add(number);
      if (number < this.least || Number.isNaN(this.least)) this.least = number;
      if (number > this.greatest || Number.isNaN(this.greatest)) this.greatest = number;
    }
  }

  some(operator: Comparator, right: string | number): boolean {
    const values: Set<unknown> = typeof right === 'string' ? this.strings : this.numbers;
    const holdsIt = values.has(right) && !Number.isNaN(right);
    if (operator === '=') return holdsIt;
    if (operator === '!=') return values.size > 1 || !holdsIt;
    const best = operator.startsWith('<') ? this.least : this.greatest;
    return compareNumbers(operator, best, scalarToNumber(right));
  }
}

/** A smaller set is quicker to read again than to digest. */
const LARGE = 8;

/** Digests are kept by array, since a set that is compared again and again comes from a memo. */
function compareNodes(
  operator: Comparator,
  nodes: Nodes,
  right: string | number,
  evaluation: Evaluation,
): boolean {
  const { query } = evaluation;
  if (nodes.length < LARGE) {
    return nodes.some((node) => compareScalars(operator, stringValueOf(query, node), right));
  }
  const digests = once(query, Digest, () => new WeakMap<Nodes, Digest>());
  if (!digests.has(nodes)) digests.set(nodes, new Digest(nodes, evaluation));
  return digests.get(nodes)!.some(operator, right);
}

export function compare(
  operator: Comparator,
  left: Value,
  right: Value,
  evaluation: Evaluation,
): boolean {
  if (typeof left !== 'object') {
    return typeof right === 'object'
      ? compare(MIRRORED[operator], right, left, evaluation)
      : compareScalars(operator, left, right);
  }
  if (typeof right === 'boolean') return compareScalars(operator, toBoolean(left), right);
  if (typeof right !== 'object') return compareNodes(operator, left, right, evaluation);
  if (right.length > left.length) return compare(MIRRORED[operator], right, left, evaluation);
  const { query } = evaluation;
  return right.some((node) => compareNodes(operator, left, stringValueOf(query, node), evaluation));
}
