// What an argument is known to be at build time.

import type { AnalyseOptions } from '@joyquery/codegen';
import { nameOf, unwrap, type Node } from './syntax/nodes';
import { isGlobal, type Names } from './syntax/resolve-names';

type StaticOptions = Pick<AnalyseOptions, 'dialect' | 'namespaces'>;

function constantValue(node: Node, names: Names): Node | undefined {
  const reference = names.references.get(node);
  if (!reference?.binding || reference.isDoubtful) return undefined;
  const declarator = names.parents.get(reference.binding.declarations[0]);
  if (declarator?.type !== 'VariableDeclarator') return undefined;
  const declaration = names.parents.get(declarator);
  const isConstant = declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
  return isConstant ? (declarator.init ?? undefined) : undefined;
}

/** Strings, and templates, sums and constants that are made of them. */
export function staticString(given: Node, names: Names, via: Node[] = []): string | undefined {
  const node = unwrap(given);
  const concatenate = (parts: Node[]): string | undefined => {
    const texts = parts.map((part) => staticString(part, names, via));
    return texts.includes(undefined) ? undefined : texts.join('');
  };
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'string' ? node.value : undefined;
    case 'TemplateElement':
      return node.value.cooked ?? undefined;
    case 'TemplateLiteral':
      return concatenate([...node.quasis, ...node.expressions].sort((a, b) => a.end - b.end));
    case 'BinaryExpression':
      return node.operator === '+' ? concatenate([node.left, node.right]) : undefined;
    case 'Identifier': {
      const value = constantValue(node, names);
      if (!value || via.includes(value)) return undefined;
      return staticString(value, names, [...via, value]);
    }
    default:
      return undefined;
  }
}

export function isAbsent(given: Node | undefined, names: Names): boolean {
  if (!given) return true;
  const node = unwrap(given);
  if (node.type === 'Literal') return node.raw === 'null';
  if (node.type === 'UnaryExpression') return node.operator === 'void';
  return isGlobal(node, 'undefined', names);
}

/** The members of an object literal, if all its keys are in plain sight. */
export function staticMembers(given: Node): Map<string, Node> | undefined {
  const node = unwrap(given);
  if (node.type !== 'ObjectExpression') return undefined;
  const members = new Map<string, Node>();
  for (const property of node.properties) {
    if (property.type !== 'Property' || property.computed || property.kind !== 'init') {
      return undefined;
    }
    members.set(nameOf(property.key)!, property.value);
  }
  return members.has('__proto__') ? undefined : members;
}

function staticNamespaces(node: Node, names: Names): Record<string, string> | undefined {
  const members = staticMembers(node);
  if (!members) return undefined;
  const namespaces: Record<string, string> = {};
  for (const [prefix, value] of members) {
    const uri = staticString(value, names);
    if (uri === undefined) return undefined;
    namespaces[prefix] = uri;
  }
  return namespaces;
}

/** The two options that compiled code depends on, or `undefined` if either is unknown. */
export function staticOptions(node: Node | undefined, names: Names): StaticOptions | undefined {
  if (isAbsent(node, names)) return {};
  const members = staticMembers(node!);
  if (!members) return undefined;
  const read = <T>(key: string, evaluate: (node: Node, names: Names) => T): T | null =>
    isAbsent(members.get(key), names) ? null : evaluate(members.get(key)!, names);
  const dialect = read('dialect', staticString);
  const namespaces = read('namespaces', staticNamespaces);
  if (dialect === undefined || namespaces === undefined) return undefined;
  return { dialect: dialect ?? undefined, namespaces: namespaces ?? undefined };
}
