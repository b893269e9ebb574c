// dist/node. The library is CommonJS, which `import`, `require` and Jest can all load.

import { bundle, exportedNames } from './bundle.js';
import {
  CALLABLE_ENTRY,
  COMMAND_ENTRIES,
  DROP_IN_ENTRIES,
  INLINE_ENTRY,
  LIBRARY_ENTRIES,
  READ_ENTRY,
  ROOT,
} from './layout.js';
import { linkToFiles, reexport } from './link.js';
import { SHARED_FILES } from './node-files.js';
import { buildRegister } from './register.js';
import { buildVendored } from './vendor.js';

/** `setup` loads the engine at the first query. esbuild runs a module when it is required. */
const lazyEngine = {
  name: 'lazy-engine',
  setup(build) {
    build.onLoad({ filter: /installer[\\/]src[\\/]load-engine\.ts$/ }, () => ({
      contents:
        "let engine; export const loadEngine = () => (engine ??= { ...require('./engine') });",
    }));
  },
};

function commonJs(input, exported, plugins = [linkToFiles()]) {
  return bundle('node', {
    ...input,
    format: 'cjs',
    platform: 'neutral',
    // Jest's CommonJS mode has no `import()`, so it becomes a late `require`.
    supported: { 'dynamic-import': false },
    outExtension: { '.js': '.cjs' },
    footer: { js: `module.exports = ${exported};` },
    plugins,
  });
}

function sharedFile([file, { modules }]) {
  const exports = Object.entries(modules).map(
    ([key, path]) => `export * as '${key}' from '${path}';`,
  );
  const copies = Object.keys(modules).map((key) => `'${key}': { ...module.exports['${key}'] }`);
  const input = { stdin: { contents: exports.join(''), resolveDir: ROOT }, entryNames: file };
  return commonJs(input, `{ ${copies.join(', ')} }`, [linkToFiles(file)]);
}

/** Plain properties in place of esbuild's getters. */
const PLAIN_EXPORTS = '{ ...module.exports }';

/** The mark by which Babel's and TypeScript's `import` finds a default export. */
const markAsModule = (object) => `Object.defineProperty(${object}, '__esModule', { value: true })`;

const MARKED_EXPORTS = markAsModule(PLAIN_EXPORTS);

/**
 * `require('joyquery')`. For a bundler `#library` is the ES modules that `import` gets, so that both
 * share their state there too; those must still be made callable.
 */
const REQUIRE_ENTRY = `const library = require('#library');
module.exports = typeof library === 'function' ? library : Object.assign(library.joyquery, library);
`;

/** The entry points that only give out what a shared file holds. */
const FACADES = {
  support: [LIBRARY_ENTRIES.support, "require('./shared.cjs').support"],
  xpath: [LIBRARY_ENTRIES.xpath, "require('./xpath-compiler.cjs').public"],
  read: [READ_ENTRY, "require('./stream.cjs').public"],
};

/** Written name by name, which is what Node and type checkers can read without running it. */
async function facade([name, [entry, load]]) {
  const names = await exportedNames(entry);
  const lines = [
    `const library = ${load};`,
    ...(names.includes('default') ? [`${markAsModule('exports')};`] : []),
    ...names.map((name) => `exports.${name} = library.${name};`),
  ];
  return { [`node/${name}.cjs`]: `${lines.join('\n')}\n` };
}

/** What `import` gets of a CommonJS entry point. */
async function importWrapper([name, entry]) {
  const exports = reexport(await exportedNames(entry), 'library');
  return { [`node/${name}.mjs`]: `import library from './${name}.cjs';\n${exports}` };
}

/** Node scans the whole of a CommonJS file that is imported, so ES modules `require` the library. */
const DEFINE_REQUIRE = `import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url);`;

/** ES modules, because they import the user's modules, and some of their dependencies are. */
const buildTools = () =>
  bundle('node', {
    entryPoints: { inline: INLINE_ENTRY, ...COMMAND_ENTRIES },
    format: 'esm',
    platform: 'node',
    splitting: true,
    outExtension: { '.js': '.mjs' },
    banner: { js: DEFINE_REQUIRE },
    plugins: [linkToFiles()],
  });

export async function build() {
  const { setup, ...eagerDropIns } = DROP_IN_ENTRIES;
  const wrapped = { ...LIBRARY_ENTRIES, ...DROP_IN_ENTRIES, read: READ_ENTRY };
  const bundles = await Promise.all([
    ...Object.entries(SHARED_FILES).map(sharedFile),
    ...Object.entries(FACADES).map(facade),
    ...Object.entries(wrapped).map(importWrapper),
    commonJs({ entryPoints: { index: CALLABLE_ENTRY } }, 'module.exports.default'),
    commonJs(
      { entryPoints: { debug: LIBRARY_ENTRIES.debug, inline: INLINE_ENTRY } },
      PLAIN_EXPORTS,
    ),
    commonJs({ entryPoints: eagerDropIns }, MARKED_EXPORTS),
    commonJs({ entryPoints: { setup } }, MARKED_EXPORTS, [linkToFiles(), lazyEngine]),
    buildRegister(),
    buildTools(),
    buildVendored(),
  ]);
  return Object.assign({ 'node/require.cjs': REQUIRE_ENTRY }, ...bundles);
}
