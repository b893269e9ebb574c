// Values as the caller has them, in which nodes are the library's public ones.

import { isList } from '@joyquery/core';
import type { XPathValue } from '../api-types';
import type { Evaluation, Value } from './evaluation';

const isNode = (value: unknown): value is object =>
  typeof (value as Partial<Node> | null | undefined)?.nodeType === 'number';

/** The members of an array, a `NodeList`, a selection or cheerio's `$`. */
export function membersOf(list: object): object[] {
  const members = (list as { root?(): object }).root?.() ?? list;
  return Array.from(members as ArrayLike<object>);
}

export const toPublic = (value: Value, { host }: Evaluation): XPathValue =>
  typeof value === 'object' ? value.map((node) => host.wrap(node)) : value;

/** `role` names the value in an error. */
export function fromPublic(value: unknown, evaluation: Evaluation, role: string): Value {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') {
    return value;
  }
  const nodes = isList(value as object) ? membersOf(value as object) : [value];
  if (nodes.every(isNode)) return evaluation.adopt(nodes);
  throw new TypeError(`${role} must be a string, a number, a boolean, a node or a list of nodes`);
}
