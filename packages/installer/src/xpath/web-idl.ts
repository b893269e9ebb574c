// The shape that Web IDL gives an interface, and its conversions of arguments.

import { typeError } from '../errors';
import type { XPathSupport } from './support';

/** Only this package can pass it, so `new XPathResult()` throws as in a browser. */
export const CONSTRUCTOR_KEY = Symbol('internal');

/** Makes the members enumerable, and adds the tag and the constants. */
export function asInterface<Class extends { readonly prototype: object }>(
  name: string,
  type: Class,
  constants: Readonly<Record<string, number>> = {},
): Class {
  const { prototype } = type;
  for (const member of Object.getOwnPropertyNames(prototype)) {
    if (member !== 'constructor') Object.defineProperty(prototype, member, { enumerable: true });
  }
  for (const [constant, value] of Object.entries(constants)) {
    for (const owner of [type, prototype]) {
      Object.defineProperty(owner, constant, { value, enumerable: true });
    }
  }
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
  // A minifier renames classes.
  return Object.defineProperty(type, 'name', { value: name });
}

export const isObject = (value: unknown): value is object => Object(value) === value;

export function nodeFrom(support: XPathSupport, member: string, value: unknown): Node {
  if (isObject(value) && support.isNode(value)) return value as Node;
  throw typeError(support.realm, member, 'a Node is required.');
}

export function optionalObjectFrom(
  { realm }: XPathSupport,
  member: string,
  name: string,
  value: unknown,
): object | null {
  if (value === null || isObject(value)) return value;
  throw typeError(realm, member, `the ${name} is not an object.`);
}

export const unsignedShortFrom = (value: unknown): number => Number(value) & 0xffff;
export const unsignedLongFrom = (value: unknown): number => Number(value) >>> 0;
