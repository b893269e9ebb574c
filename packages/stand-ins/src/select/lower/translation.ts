import { and, isAlways, type Test } from '@joyquery/codegen';
import type { Query } from '@joyquery/core';
import type { List } from '../read/tokens';
import type { NodeTest } from '../tree/invocation';
import type { Entering } from '../tree/walk';
import type { AnyOptions, TreeNode } from '../types';
import type { Version } from '../version';
import { LOWER_CASE_TAGS, XML } from './settings';

/** How the selectors of one list relate to the context. */
export interface Scope {
  /** Makes the test for `:scope`. */
  readonly test: () => Test;
  /** A selector that does not mention `:scope` must start inside it. */
  readonly anchors: boolean;
  /** Inside includes the context itself. */
  readonly includesSelf: boolean;
  /** The same, for the lists that are nested in this one. */
  readonly nestedIncludeSelf: boolean;
  readonly allowsRelative: boolean;
  /** Whether the element under test is inside, where that is known beforehand. */
  readonly isInside?: boolean;
}

export interface LoweredList {
  readonly test: Test;
  /** A selector starts with a step from the context to its siblings. */
  readonly reachesSiblings: boolean;
}

/** What a plan takes from a user's pseudo-class: its selector, or its count of parameters. */
export type Signature = string | number | undefined;

export function signatureOf(pseudos: AnyOptions['pseudos'], name: string): Signature {
  const definition = pseudos?.[name];
  if (typeof definition === 'function') return definition.length;
  return typeof definition === 'string' ? definition : undefined;
}

/** The state of lowering one selector list for one set of settings. */
export class Translation {
  /** Each pseudo-class that was looked for among the user's, and what was found. */
  readonly signatures: [name: string, Signature][] = [];
  /** Arguments of `:has()` that cannot be followed forwards. Nested ones would be tried again. */
  readonly scopeDependent: List[] = [];
  /** How many tests so far run code of the user's that may throw, or count its calls. */
  observableTests = 0;

  constructor(
    readonly version: Version,
    readonly settings: number,
    private pseudos: AnyOptions['pseudos'],
  ) {}

  has(setting: number): boolean {
    return (this.settings & setting) !== 0;
  }

  /** How a search goes down from an element to elements that are its descendants. */
  get enters(): Entering {
    return this.version === 5 || this.has(XML) ? 'elements' : 'elements-but-templates';
  }

  tagName(written: string): string {
    return this.has(LOWER_CASE_TAGS) ? written.toLowerCase() : written;
  }

  /** The tests that were made may hold this object, which must not keep the user's functions alive. */
  forgetOptions(): void {
    this.pseudos = undefined;
  }

  userPseudoClass(name: string): Signature {
    const signature = signatureOf(this.pseudos, name);
    this.signatures.push([name, signature]);
    return signature;
  }
}

/** A test that the plan has no form for. `run` is also given the compiled `operands`. */
export function outside(
  run: (element: TreeNode, query: Query<TreeNode>, ...operands: NodeTest[]) => unknown,
  ...operands: Test[]
): Test {
  return { kind: 'outside', label: 'css-select', test: run, operands };
}

export function both(first: Test, second: Test): Test {
  if (isAlways(first) || isAlways(second)) return isAlways(first) ? second : first;
  return second.kind === 'and'
    ? { kind: 'and', tests: [first, ...second.tests] }
    : and(first, second);
}
