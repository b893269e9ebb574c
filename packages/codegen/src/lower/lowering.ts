import { SelectorError, type Dialect, type PseudoClassUse } from '@joyquery/core';
import { recover, type Axis, type Complex } from '@joyquery/parser';
import type { Step, Test } from '../plan';

export interface CompileOptions {
  readonly dialect: Dialect;
  readonly namespaces?: Readonly<Record<string, string>>;
  /** Pseudo-classes whose bare identifiers are strings, whatever the run-time flags say. */
  readonly rawArguments?: readonly string[];
  /** Refuse every extension and custom pseudo-class, as a browser does. */
  readonly standardOnly?: boolean;
}

/** The ways to lower a nested selector. They are passed around, so that imports run one way. */
export interface Nested {
  asTest(complex: Complex, lowering: Lowering): Test;
  asPath(complex: Complex, firstAxis: Axis, lowering: Lowering): Step[];
}

/** What lowering needs to know, and what it learns beside the plan. */
export class Lowering {
  /** Every pseudo-class that a user's function may define, in order of use. */
  readonly pseudoClasses: PseudoClassUse[] = [];
  /** A joyquery-dialect `:has()` looks like the CSS one. */
  hasDoubtfulHas = false;
  /** Whether a browser would read the text in the same way. */
  isStandard = true;
  isInsideHas = false;
  isInsideForgiving = false;

  constructor(
    readonly selector: string,
    readonly options: CompileOptions,
  ) {}

  get isCss(): boolean {
    return this.options.dialect === 'css';
  }

  fail(reason: string, offset: number): never {
    throw new SelectorError(reason, this.selector, offset);
  }

  /** Notes syntax that no browser reads. */
  useExtension(offset: number): void {
    if (this.options.standardOnly) this.fail('Expected standard CSS', offset);
    this.isStandard = false;
  }

  within<T>(flag: 'isInsideHas' | 'isInsideForgiving', lower: () => T): T {
    const before = this[flag];
    this[flag] = true;
    try {
      return lower();
    } finally {
      this[flag] = before;
    }
  }

  /**
   * Lowers a part whose faults do not spoil the selector. Gives `null` if it is invalid, else the
   * result and the names that must be functions for it to be valid.
   */
  forgive<T>(lower: () => T): [T, string[]] | null {
    const start = this.pseudoClasses.length;
    const result = recover(() => this.within('isInsideForgiving', lower));
    const uses = this.pseudoClasses.splice(start);
    for (const { name, offset } of uses) this.pseudoClasses.push({ name, offset });
    if (result instanceof SelectorError) return null;
    return [result, uses.filter((use) => use.problem).map((use) => use.name)];
  }
}
