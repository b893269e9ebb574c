// One walk that ties every name in a file to its declaration.

import type { Program } from 'acorn';
import { childrenOf, type Node } from './nodes';
import { rolesOfChildren, type Role } from './roles';
import { Scope, type Binding, type Reference } from './scope';

export interface Names {
  readonly topLevel: Scope;
  /** Every node that exists at run time, with its parent. */
  readonly parents: ReadonlyMap<Node, Node>;
  /** By the identifier that declares. */
  readonly bindings: ReadonlyMap<Node, Binding>;
  /** By the identifier that refers. */
  readonly references: ReadonlyMap<Node, Reference>;
  readonly usesEval: boolean;
}

export function resolveNames(program: Program): Names {
  const topLevel = new Scope(null, 'function');
  const parents = new Map<Node, Node>();
  const bindings = new Map<Node, Binding>();
  const uses: [node: Node, name: string, role: Role][] = [];
  const mayBeSloppy = !program.body.some(({ type }) => /^(Import|Export)/.test(type));

  // No recursion: a long list of selectors compiles to a very deep expression.
  const pending: [Node, Role][] = [[program, { scope: topLevel }]];
  for (const [node, role] of pending) {
    const { scope, pattern } = role;
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      if (pattern?.owner) bindings.set(node, pattern.owner.declare(node.name, node));
      else uses.push([node, node.name, role]);
    } else if (node.type === 'FunctionDeclaration' && mayBeSloppy && scope !== scope.variables) {
      // In sloppy mode a function is also seen outside its block.
      scope.variables.doubtfulNames.add(node.id!.name);
    }
    const roleOf = rolesOfChildren(node, role, parents.get(node));
    for (const child of childrenOf(node)) {
      const childRole = roleOf(child);
      if (!childRole) continue;
      parents.set(child, node);
      pending.push([child, childRole]);
    }
  }

  // Only now, because a declaration may come after its uses.
  const references = new Map<Node, Reference>();
  for (const [node, name, { scope, pattern }] of uses) {
    const reference = { node, name, isWrite: pattern !== undefined, ...scope.resolve(name) };
    reference.binding?.references.push(reference);
    references.set(node, reference);
  }
  const usesEval = uses.some(([, name]) => name === 'eval');
  return { topLevel, parents, bindings, references, usesEval };
}

export function isGlobal(node: Node, name: string, names: Names): boolean {
  const reference = names.references.get(node);
  return reference?.name === name && !reference.binding && !reference.isDoubtful;
}
