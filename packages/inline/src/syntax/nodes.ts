// The syntax tree: acorn's nodes, and those of TypeScript and JSX that bear on run time.

import type { AnyNode, Identifier, Literal, Node as BaseNode } from 'acorn';

type Extension =
  | { type: (typeof WRAPPERS)[number]; expression: Node }
  | { type: 'TSEnumDeclaration'; id: Identifier }
  | { type: 'TSEnumMember'; id: Identifier | Literal }
  | { type: 'TSModuleDeclaration'; id: Identifier; body?: Node }
  | { type: 'TSModuleBlock'; body: Node[] }
  | { type: 'TSImportEqualsDeclaration'; id: Identifier; moduleReference: Node; isExport?: boolean }
  | { type: 'TSExternalModuleReference'; expression: Literal }
  | { type: 'TSParameterProperty'; parameter: Node }
  | { type: 'TSQualifiedName'; left: Node }
  | { type: 'JSXOpeningElement' | 'JSXClosingElement' | 'JSXAttribute'; name: Node }
  | { type: 'JSXNamespacedName' }
  | { type: 'JSXIdentifier'; name: string };

export type Node = (AnyNode | (BaseNode & Extension)) & {
  decorators?: Node[];
  declare?: boolean;
  importKind?: string;
  exportKind?: string;
};

const WRAPPERS = [
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
] as const;

const TYPE_KEYS = new Set([
  'typeAnnotation',
  'typeArguments',
  'typeParameters',
  'superTypeArguments',
  'superTypeParameters',
  'returnType',
  'implements',
]);

const TYPE_DECLARATIONS = new Set([
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
  'TSDeclareFunction',
  'TSDeclareMethod',
  'TSIndexSignature',
]);

/** Whether TypeScript leaves nothing of this node in its output. */
export function isErased(node: Node): boolean {
  if (node.declare || node.importKind === 'type' || node.exportKind === 'type') return true;
  if (node.type === 'TSModuleDeclaration') return !node.body || isErased(node.body);
  if (node.type === 'TSModuleBlock') return node.body.every(isErased);
  if (node.type === 'ExportNamedDeclaration' && node.declaration) return isErased(node.declaration);
  return TYPE_DECLARATIONS.has(node.type);
}

/** The children that exist at run time. */
export function childrenOf(node: Node): Node[] {
  const values = Object.entries(node).flatMap(([key, value]) =>
    TYPE_KEYS.has(key) ? [] : (value as Node | Node[] | null),
  );
  // A set, because `import { a }` has one node in two places.
  return [...new Set(values)].filter(
    (child): child is Node => typeof child?.type === 'string' && !isErased(child),
  );
}

/** The expression whose value `node` only passes on: `x` in `x as T`, `x!` and `(0, x)`. */
export function wrapped(node: Node): Node | undefined {
  if (node.type === 'SequenceExpression') {
    const [first, second, ...rest] = node.expressions;
    return first.type === 'Literal' && rest.length === 0 ? second : undefined;
  }
  const wraps = node.type === 'ChainExpression' || WRAPPERS.some((type) => type === node.type);
  return wraps ? (node as { expression: Node }).expression : undefined;
}

export function unwrap(node: Node): Node {
  const inner = wrapped(node);
  return inner ? unwrap(inner) : node;
}

/** The name in `{ name: … }`, `{ 'name': … }` or `import { name }`. */
export function nameOf(key: Node): string | undefined {
  if (key.type === 'Identifier') return key.name;
  return key.type === 'Literal' ? String(key.value) : undefined;
}
