import type { Node } from './nodes';

export interface Binding {
  /** The identifiers that declare it. Only `var`, functions and TypeScript allow several. */
  readonly declarations: Node[];
  readonly references: Reference[];
}

export interface Reference {
  readonly node: Node;
  readonly name: string;
  readonly isWrite: boolean;
  /** `undefined` for a global. */
  readonly binding: Binding | undefined;
  /** At run time the name may mean something else: inside `with`, for one. */
  readonly isDoubtful: boolean;
}

export class Scope {
  readonly bindings = new Map<string, Binding>();
  /** Names that sloppy mode binds here and strict mode does not. */
  readonly doubtfulNames = new Set<string>();
  /** Where `var` declarations go. */
  readonly variables: Scope;
  private readonly merged = new Map<string, Scope>();

  constructor(
    readonly parent: Scope | null,
    readonly kind: 'block' | 'function' | 'namespace' | 'with',
  ) {
    this.variables = parent && (kind === 'block' || kind === 'with') ? parent.variables : this;
  }

  declare(name: string, node: Node): Binding {
    const binding = this.bindings.get(name) ?? { declarations: [], references: [] };
    binding.declarations.push(node);
    this.bindings.set(name, binding);
    return binding;
  }

  /** The members of a namespace or an enum, which all its declarations share. */
  membersOf(name: string): Scope {
    if (!this.merged.has(name)) this.merged.set(name, new Scope(this, 'block'));
    return this.merged.get(name)!;
  }

  resolve(name: string, isDoubtful = false): Pick<Reference, 'binding' | 'isDoubtful'> {
    isDoubtful ||= this.kind === 'with' || this.doubtfulNames.has(name);
    const binding = this.bindings.get(name);
    return binding || !this.parent
      ? { binding, isDoubtful }
      : this.parent.resolve(name, isDoubtful);
  }
}
