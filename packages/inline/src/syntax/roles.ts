// The scoping rules of JavaScript, TypeScript and JSX: what each child of a node does.

import { wrapped, type Node } from './nodes';
import { Scope } from './scope';

/** How a node is read. Names in a pattern are declared in `owner`, or assigned to without one. */
export interface Role {
  readonly scope: Scope;
  readonly pattern?: { readonly owner?: Scope };
}

/** Gives `null` for a child that holds no variable. */
type Roles = (child: Node) => Role | null;

/** Children that are only names, unless they are computed. */
const LABEL_KEYS = ['key', 'property', 'label', 'meta', 'exported'];

function isLabel(child: Node, node: Node): boolean {
  const fields = node as unknown as Record<string, unknown>;
  // In `{ a }` and `export { a }`, one node may stand in both places.
  if (fields.computed || child === fields.value || child === fields.local) return false;
  return LABEL_KEYS.some((key) => fields[key] === child);
}

function isTarget(child: Node, node: Node): boolean {
  if (node.type === 'VariableDeclarator') return child === node.id;
  if (node.type === 'Property') return child === node.value;
  if (node.type === 'AssignmentPattern') return child === node.left;
  if (node.type === 'TSParameterProperty') return child === node.parameter;
  if (/^(ObjectPattern|ArrayPattern|RestElement)$/.test(node.type)) {
    return !node.decorators?.includes(child);
  }
  return child === wrapped(node);
}

const declaresIn = (owner: Scope, scope: Scope = owner): Role => ({ scope, pattern: { owner } });

function expressionRoles(node: Node, scope: Scope, parent: Node | undefined): Roles {
  const plain: Role = { scope };
  const assigned: Role = { scope, pattern: {} };
  const inner = (kind: Scope['kind'], outer: Scope = scope): Scope => new Scope(outer, kind);
  // What a namespace exports is seen by its other declarations too.
  const isMember =
    scope.kind === 'namespace' && /^(ExportNamed|TSModule)Declaration$/.test(parent!.type);
  const home = isMember ? scope.parent! : scope;

  switch (node.type) {
    case 'BlockStatement':
    case 'ForStatement':
    case 'StaticBlock': {
      const isBody = node.type === 'StaticBlock' || /Function/.test(parent!.type);
      const role = { scope: inner(isBody ? 'function' : 'block') };
      return () => role;
    }
    case 'ForInStatement':
    case 'ForOfStatement': {
      const loop = inner('block');
      const assigns = node.left.type !== 'VariableDeclaration';
      return (child) => (assigns && child === node.left ? assigned : { scope: loop });
    }
    case 'SwitchStatement': {
      const cases = inner('block');
      return (child) => (child === node.discriminant ? plain : { scope: cases });
    }
    case 'CatchClause': {
      const caught = inner('block');
      return (child) => (child === node.param ? declaresIn(caught) : { scope: caught });
    }
    case 'WithStatement':
      return (child) => (child === node.body ? { scope: inner('with') } : plain);
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'ClassDeclaration':
    case 'ClassExpression': {
      const named = inner('block');
      const parameters = inner('function', named);
      const owner = node.type.endsWith('Declaration') ? home : named;
      return (child) => {
        if (child === node.id) return declaresIn(owner);
        const isParameter = 'params' in node && node.params.some((each) => each === child);
        return isParameter ? declaresIn(parameters) : { scope: parameters };
      };
    }
    case 'VariableDeclaration': {
      const owner = node.kind === 'var' && !isMember ? scope.variables : home;
      return () => declaresIn(owner, scope);
    }
    case 'AssignmentExpression':
      return (child) => (child === node.left ? assigned : plain);
    case 'UpdateExpression':
      return () => assigned;
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return (child) => (child === node.local ? declaresIn(scope) : null);
    case 'ExportNamedDeclaration':
      return () => (node.source ? null : plain);
    case 'TSImportEqualsDeclaration':
      return (child) => (child === node.id ? declaresIn(scope) : plain);
    case 'TSModuleDeclaration':
    case 'TSEnumDeclaration': {
      const members = home.membersOf(node.id.name);
      const body = node.type === 'TSEnumDeclaration' ? members : inner('namespace', members);
      return (child) => (child === node.id ? declaresIn(home) : { scope: body });
    }
    case 'TSEnumMember':
      return (child) => (child === node.id ? declaresIn(scope) : plain);
    case 'TSQualifiedName':
      return (child) => (child === node.left ? plain : null);
    case 'JSXAttribute':
    case 'JSXClosingElement':
      return (child) => (child === node.name ? null : plain);
    case 'JSXOpeningElement':
      return (child) =>
        child.type === 'JSXIdentifier' && /^[a-z]/.test(child.name) ? null : plain;
    case 'JSXNamespacedName':
      return () => null;
    default:
      return () => plain;
  }
}

export function rolesOfChildren(node: Node, role: Role, parent: Node | undefined): Roles {
  const { scope, pattern } = role;
  const roles: Roles = pattern
    ? (child) => (isTarget(child, node) ? role : { scope })
    : expressionRoles(node, scope, parent);
  return (child) => (isLabel(child, node) ? null : roles(child));
}
