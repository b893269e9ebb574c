import { SelectorError, type Dialect, type PseudoClassUse } from '@joyquery/core';
import { recover, type Pseudo, type Syntax } from '@joyquery/parser';

export interface CompileOptions {
  readonly namespaces?: Readonly<Record<string, string>>;
  /** Pseudo-classes whose bare identifiers are strings, whatever the run-time flags say. */
  readonly rawArguments?: readonly string[];
  /** Refuse every extension and custom pseudo-class, as a browser does. */
  readonly standardOnly?: boolean;
  /** Those of `Variants.names` that the user has a function for. */
  readonly overridden?: readonly string[];
}

/** An argument that the joyquery dialect and CSS both accept, with different meanings. */
export interface Ambiguity {
  readonly name: 'has' | 'not';
  readonly offset: number;
}

/** What lowering needs to know, and what it learns beside the plan. */
export class Lowering implements Syntax {
  /** Every pseudo-class that a user's function may define, in order of use. */
  readonly pseudoClasses: PseudoClassUse[] = [];
  readonly ambiguities: Ambiguity[] = [];
  /** The built-in pseudo-classes in use that the plan takes to be no function of the user's. */
  overridable: Set<string> | undefined;
  /** Whether a browser would read the text in the same way. */
  isStandard = true;
  /** Whether that holds in XML too, where the dialects read names in their own ways. */
  isStandardInXml = true;
  isInsideHas = false;
  isInsideForgiving = false;

  constructor(
    readonly selector: string,
    readonly dialect: Dialect,
    readonly options: CompileOptions,
  ) {}

  get isCss(): boolean {
    return this.dialect === 'css';
  }

  fail(reason: string, offset: number): never {
    throw new SelectorError(reason, this.selector, offset);
  }

  /** Notes syntax that no browser reads. */
  useExtension(offset: number): void {
    if (this.options.standardOnly) this.fail('Expected standard CSS', offset);
    this.isStandard = false;
  }

  isOverridden({ name }: Pseudo): boolean {
    return this.options.overridden?.includes(name) ?? false;
  }

  /** Notes a built-in that changes the shape of the plan, so that no test can give way to a function. */
  useOverridable({ name, offset }: Pseudo): void {
    this.useExtension(offset);
    this.pseudoClasses.push({ name, offset });
    (this.overridable ??= new Set()).add(name);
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
