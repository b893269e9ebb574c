// Follows a value from `joyquery` to the places that use it, and rewrites those that it can.
// Each function says whether the file can now do without the value.

import type { ObjectPattern, VariableDeclarator } from 'acorn';
import { API } from './api';
import { inlineCall } from './inline-call';
import type { Rewrite } from './rewrite';
import { staticString } from './static-values';
import { nameOf, wrapped, type Node } from './syntax/nodes';

/** The name of an export, or one of these two for the whole module. */
export type Export = string;
export const NAMESPACE = '*';
/** What `require` gives: the `joyquery` function, with every export as a member. */
export const REQUIRED = 'module.exports';

const GLOBALS = ['SETTINGS', 'FUNCTIONS'];

const isModule = (value: Export): boolean => value === NAMESPACE || value === REQUIRED;
const calledAs = (value: Export): Export => (value === REQUIRED ? 'joyquery' : value);

export const exportNamed = (name: string): Export => (name === 'default' ? 'joyquery' : name);

/** A value that goes out of sight may be called with any selector. */
export function escape(node: Node, value: Export, rewrite: Rewrite): false {
  if (!isModule(value) && !API.has(value)) return false;
  const what = isModule(value) ? 'the joyquery module' : `${value}()`;
  return rewrite.leaveAlone(node, `${what} is passed on here, so its calls cannot be seen`);
}

/** What a member is: a setting, an export, something harmless (`null`), or unknown. */
function memberOf(value: Export, key: string | undefined): Export | null | undefined {
  if (key === undefined || ['call', 'apply', 'bind'].includes(key)) return undefined;
  if (calledAs(value) === 'joyquery' && GLOBALS.includes(key)) return 'globals';
  if (isModule(value)) return exportNamed(key);
  return ['cache', 'name', 'length'].includes(key) ? null : undefined;
}

/** `identifier` declares a name for the value. */
export function followName(identifier: Node, value: Export, rewrite: Rewrite): boolean {
  const { declarations, references } = rewrite.names.bindings.get(identifier)!;
  if (declarations.length > 1 || references.some(({ isWrite }) => isWrite)) {
    return escape(identifier, value, rewrite);
  }
  const outcomes = references.map(({ node, isDoubtful }) =>
    isDoubtful ? escape(node, value, rewrite) : follow(node, value, rewrite),
  );
  // A direct `eval` can name any variable in sight.
  return outcomes.every(Boolean) && !rewrite.names.usesEval;
}

function followPattern(pattern: ObjectPattern, value: Export, rewrite: Rewrite): boolean {
  const outcomes = pattern.properties.map((property) => {
    const isPlain = property.type === 'Property' && !property.computed;
    const member = isPlain ? memberOf(value, nameOf(property.key)) : undefined;
    if (!isPlain || member === undefined) return escape(property, value, rewrite);
    if (member === null || member === 'globals') return member === 'globals';
    return property.value.type === 'Identifier'
      ? followName(property.value, member, rewrite)
      : escape(property, member, rewrite);
  });
  return outcomes.every(Boolean);
}

function followDeclarator(node: VariableDeclarator, value: Export, rewrite: Rewrite): boolean {
  const { id, init } = node;
  const { parents } = rewrite.names;
  const declaration = parents.get(node)!;
  const holder = parents.get(declaration)!;
  if (declaration.type !== 'VariableDeclaration') return false;
  const isExported = holder.type === 'ExportNamedDeclaration';
  const isBody =
    holder.type === 'Program' ||
    (holder.type === 'BlockStatement' && /Function/.test(parents.get(holder)!.type));
  // A `var` in a branch may never get its value.
  if (declaration.kind === 'var' && !isBody && !isExported) return escape(init!, value, rewrite);

  const isUnused =
    id.type === 'ObjectPattern'
      ? followPattern(id, value, rewrite)
      : id.type === 'Identifier'
        ? followName(id, value, rewrite)
        : escape(init!, value, rewrite);
  const globals = (id.type === 'ObjectPattern' ? id.properties : []).map(
    (each) => each.type === 'Property' && memberOf(value, nameOf(each.key)) === 'globals',
  );
  const isOnlyGlobals = globals.length > 0 && globals.every(Boolean);
  if (isExported && !isOnlyGlobals) return escape(init!, value, rewrite);
  if (!isUnused) return false;

  if (globals.includes(true)) rewrite.replace(init!, rewrite.support('globals'));
  else if (isBody && declaration.declarations.length === 1) rewrite.removeStatement(declaration);
  else rewrite.replace(init!, '{}');
  return true;
}

function replaceErrorClass(node: Node, parent: Node, rewrite: Rewrite): boolean {
  const takesExpression = !/^(ExportSpecifier|JSX(Opening|Member)|TS(Qualified|Import))/.test(
    parent.type,
  );
  if (!takesExpression) return false;
  const key = parent.type === 'Property' && parent.shorthand ? `${nameOf(parent.key)}: ` : '';
  rewrite.replace(node, key + rewrite.support('SelectorError'));
  return true;
}

/** `node` is an expression for the value. */
export function follow(node: Node, value: Export, rewrite: Rewrite): boolean {
  const parent = rewrite.names.parents.get(node)!;
  if (wrapped(parent) === node) return follow(parent, value, rewrite);
  if (value === 'SelectorError') return replaceErrorClass(node, parent, rewrite);
  const api = API.get(calledAs(value));
  if (!api && value !== NAMESPACE) return false;

  if (parent.type === 'CallExpression' && parent.callee === node && api) {
    return inlineCall(parent, api, rewrite);
  }
  if (parent.type === 'VariableDeclarator') return followDeclarator(parent, value, rewrite);
  if (parent.type === 'MemberExpression' && parent.object === node) {
    const { computed, property } = parent;
    const key = computed ? staticString(property, rewrite.names) : nameOf(property);
    const member = memberOf(value, key);
    if (member === null) return false;
    if (member === 'globals') {
      rewrite.replace(node, rewrite.support('globals'));
      return true;
    }
    if (member !== undefined) return follow(parent, member, rewrite);
  }
  const isInert = parent.type === 'ExpressionStatement' || parent.type === 'UnaryExpression';
  return isInert ? false : escape(node, value, rewrite);
}
