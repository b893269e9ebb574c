// The places where a file gets hold of `joyquery`.

import type { ImportDeclaration } from 'acorn';
import { escape, exportNamed, follow, followName, NAMESPACE, REQUIRED } from './follow';
import type { Rewrite } from './rewrite';
import { staticString } from './static-values';
import { isErased, nameOf, type Node } from './syntax/nodes';
import { isGlobal } from './syntax/resolve-names';

function followImport(node: ImportDeclaration, rewrite: Rewrite): void {
  const outcomes = node.specifiers.map((specifier) => {
    if (isErased(specifier)) return true;
    const { type, local } = specifier;
    const name = type === 'ImportSpecifier' ? nameOf(specifier.imported)! : 'default';
    // A name that is a type has no references here, and so keeps nothing.
    return followName(
      local,
      type === 'ImportNamespaceSpecifier' ? NAMESPACE : exportNamed(name),
      rewrite,
    );
  });
  if (outcomes.length > 0 && outcomes.every(Boolean)) rewrite.removeStatement(node);
}

export function followImports(rewrite: Rewrite): void {
  const { names } = rewrite;
  const isPackage = (node: Node | null | undefined): boolean =>
    node != null && staticString(node, names) === 'joyquery';
  let form: 'import' | 'require' = 'require';

  for (const node of names.parents.keys()) {
    if (node.type === 'ImportDeclaration' && isPackage(node.source)) {
      form = 'import';
      followImport(node, rewrite);
    } else if (node.type === 'CallExpression' && isGlobal(node.callee, 'require', names)) {
      if (isPackage(node.arguments[0])) follow(node, REQUIRED, rewrite);
    } else if (node.type === 'TSImportEqualsDeclaration') {
      const from = node.moduleReference;
      if (from.type !== 'TSExternalModuleReference' || !isPackage(from.expression)) continue;
      const isUnused = followName(node.id, REQUIRED, rewrite);
      if (node.isExport) escape(node, NAMESPACE, rewrite);
      else if (isUnused) rewrite.removeStatement(node);
    } else if (node.type === 'ExportNamedDeclaration' && isPackage(node.source)) {
      for (const specifier of node.specifiers) {
        if (!isErased(specifier)) escape(specifier, exportNamed(nameOf(specifier.local)!), rewrite);
      }
    } else if (node.type === 'ExportAllDeclaration' || node.type === 'ImportExpression') {
      if (isPackage(node.source)) escape(node, NAMESPACE, rewrite);
    }
  }
  if (rewrite.usesSupport) rewrite.addSupport(form);
}
