// Reading what an expression gave, on any host. `xml` matters where a tree does not record its kind.
import type { XPathValue } from './api-types';
import { formatScalar, scalarToNumber } from './run/conversions';
import { Evaluation } from './run/evaluation';
import { isPublicAttribute } from './tree/attribute-node';
import type { NodeKind } from './tree/node-reader';
import { nodeHostOf } from './tree/recognise';
import { stringValueOf } from './tree/string-value';

/** A CDATA section is `text`. */
export function kindOf(node: object, xml?: boolean): NodeKind {
  if (isPublicAttribute(node)) return 'attribute';
  const { kind, unwrap } = nodeHostOf(node, xml);
  return kind(unwrap(node))!;
}

/** An attribute's element, or else the parent. */
export function ownerOf(node: object, xml?: boolean): object | null {
  if (isPublicAttribute(node)) return node.ownerElement;
  const { parent, wrap, unwrap } = nodeHostOf(node, xml);
  const owner = parent(unwrap(node));
  return owner && wrap(owner);
}

export function stringValue(node: object, xml?: boolean): string {
  if (isPublicAttribute(node)) return node.value;
  const { query, host } = new Evaluation(nodeHostOf(node, xml));
  return stringValueOf(query, host.unwrap(node));
}

export function toXPathString(value: XPathValue): string {
  if (typeof value !== 'object') return formatScalar(value);
  return value.length > 0 ? stringValue(value[0]) : '';
}

export const toXPathNumber = (value: XPathValue): number =>
  scalarToNumber(typeof value === 'object' ? toXPathString(value) : value);

export { toBoolean as toXPathBoolean } from './run/conversions';
