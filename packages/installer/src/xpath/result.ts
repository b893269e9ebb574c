// `XPathResult`.

import { domException, requireArguments, typeError } from '../errors';
import type { XPathSupport } from './support';
import { asInterface, CONSTRUCTOR_KEY, unsignedLongFrom } from './web-idl';

export const RESULT_TYPES = {
  ANY_TYPE: 0,
  NUMBER_TYPE: 1,
  STRING_TYPE: 2,
  BOOLEAN_TYPE: 3,
  UNORDERED_NODE_ITERATOR_TYPE: 4,
  ORDERED_NODE_ITERATOR_TYPE: 5,
  UNORDERED_NODE_SNAPSHOT_TYPE: 6,
  ORDERED_NODE_SNAPSHOT_TYPE: 7,
  ANY_UNORDERED_NODE_TYPE: 8,
  FIRST_ORDERED_NODE_TYPE: 9,
} as const;

/** What a result holds, by the number of its type. */
export const KINDS = [
  'any',
  'number',
  'string',
  'boolean',
  'iterator',
  'iterator',
  'snapshot',
  'snapshot',
  'single node',
  'single node',
] as const;

export type Kind = (typeof KINDS)[number];

export interface Outcome {
  readonly type: number;
  readonly value: object[] | string | number | boolean;
  /** For an iterator: whether the tree has changed since the evaluation. */
  readonly isStale?: () => boolean;
}

export type ResultClass = new (key: symbol, outcome: Outcome) => object;

export function resultClass({ realm }: XPathSupport): ResultClass {
  class XPathResult {
    readonly #outcome: Outcome;
    #position = 0;

    constructor(key: symbol, outcome: Outcome) {
      if (key !== CONSTRUCTOR_KEY) throw typeError(realm, 'XPathResult', 'Illegal constructor.');
      this.#outcome = outcome;
    }

    #valueAs<Value = object[]>(kind: Kind, member: string): Value {
      const { type, value } = this.#outcome;
      if (KINDS[type] === kind) return value as Value;
      const name = Object.keys(RESULT_TYPES)[type];
      throw typeError(realm, member, `the result's type is ${name}, which has no ${kind}.`);
    }

    get resultType(): number {
      return this.#outcome.type;
    }

    get numberValue(): number {
      return this.#valueAs('number', 'numberValue');
    }

    get stringValue(): string {
      return this.#valueAs('string', 'stringValue');
    }

    get booleanValue(): boolean {
      return this.#valueAs('boolean', 'booleanValue');
    }

    get singleNodeValue(): object | null {
      return this.#valueAs('single node', 'singleNodeValue')[0] ?? null;
    }

    get invalidIteratorState(): boolean {
      return this.#outcome.isStale?.() ?? false;
    }

    get snapshotLength(): number {
      return this.#valueAs('snapshot', 'snapshotLength').length;
    }

    iterateNext(): object | null {
      const nodes = this.#valueAs('iterator', 'iterateNext');
      if (this.#outcome.isStale!()) {
        const reason =
          'the document has changed since the evaluation. A snapshot type allows that.';
        throw domException(realm, 'InvalidStateError', 'iterateNext', reason);
      }
      return nodes[this.#position++] ?? null;
    }

    snapshotItem(index: unknown): object | null {
      requireArguments(realm, 'snapshotItem', arguments.length, 1);
      return this.#valueAs('snapshot', 'snapshotItem')[unsignedLongFrom(index)] ?? null;
    }
  }
  return asInterface('XPathResult', XPathResult, RESULT_TYPES);
}
