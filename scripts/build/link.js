// An esbuild plugin that replaces an import of what is in another file of dist/node by a stub that
// loads that file.

import { exportedNames } from './bundle.js';
import { SHARED_FILES, VENDORED_FILES } from './node-files.js';

const destructure = (names, value) => `const { ${names.join(', ')} } = ${value};\n`;

/** Exports the members of `value` as constants: esbuild's own interop puts a getter in every call. */
export function reexport(names, value) {
  const named = names.filter((name) => name !== 'default');
  const exportDefault = names.includes('default') ? `export default ${value}.default;\n` : '';
  return `export ${destructure(named, value)}${exportDefault}`;
}

const eagerStub = (names, load) => `const library = ${load};\n${reexport(names, 'library')}`;

/** CommonJS, so that esbuild reads each export where it is used. */
function lazyStub(names, load) {
  const getters = names.map((name) => `get ${name}() { return (library ??= ${load}).${name}; }`);
  return `let library;\nmodule.exports = { ${getters.join(', ')} };`;
}

/** What stands for each specifier: the file, the expression that loads it, and the kind of stub. */
const LINKS = new Map([
  ...Object.entries(SHARED_FILES).flatMap(([file, { modules, isLazy }]) =>
    Object.entries(modules).map(([key, specifier]) => [
      specifier,
      { file, load: `require('./${file}.cjs')['${key}']`, stub: isLazy ? lazyStub : eagerStub },
    ]),
  ),
  ...Object.entries(VENDORED_FILES).map(([file, specifier]) => [
    specifier,
    { file, load: `require('./${file}.cjs')`, stub: eagerStub },
  ]),
]);

/** `ownFile` is the shared file that is being built, if any. */
export const linkToFiles = (ownFile) => ({
  name: 'link-to-files',
  setup(build) {
    build.onResolve({ filter: /./, namespace: 'stub' }, ({ path }) => ({ path, external: true }));
    build.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      LINKS.has(path) && LINKS.get(path).file !== ownFile ? { path, namespace: 'stub' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'stub' }, async ({ path }) => {
      const { stub, load } = LINKS.get(path);
      return { contents: stub(await exportedNames(path), load) };
    });
  },
});
