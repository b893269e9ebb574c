// dist/node. The library is CommonJS, which `import`, `require` and Jest can all load, and all of
// its state is in two files. So a process has one SETTINGS, cache, index and SelectorError.

import { bundle, exportedNames } from './bundle.js';
import { CALLABLE_ENTRY, DROP_IN_ENTRIES, LIBRARY_ENTRIES, ROOT, TOOL_ENTRIES } from './layout.js';
import { buildRegister } from './register.js';

/** The files that hold the state, with the packages in each. A file may load those before it. */
const SHARED_FILES = {
  shared: ['core', 'hosts', 'indexer', 'support', 'support/intrinsics'],
  compiler: ['parser', 'codegen', 'runtime', 'runtime/engine'],
};

const destructure = (names, value) => `const { ${names.join(', ')} } = ${value};\n`;

/** Exports the members of `value`. */
function reexport(names, value) {
  const named = names.filter((name) => name !== 'default');
  const exportDefault = names.includes('default') ? `export default ${value}.default;\n` : '';
  return `export ${destructure(named, value)}${exportDefault}`;
}

const imported = (file, names, value = 'library') =>
  `import library from './${file}';\n${reexport(names, value)}`;
const required = (file, names, value) =>
  `const library = require('./${file}');\n${reexport(names, value)}`;

/**
 * Replaces workspace packages by modules that load the built ones. They copy each export to a
 * constant: esbuild's own interop would put a getter in every call.
 */
function linkTo(modules) {
  return {
    name: 'link-to-built-files',
    setup(build) {
      build.onResolve({ filter: /^@joyquery\// }, ({ path }) =>
        path in modules ? { path, namespace: 'built' } : undefined,
      );
      build.onLoad({ filter: /./, namespace: 'built' }, ({ path }) => ({
        contents: modules[path],
      }));
      build.onResolve({ filter: /./, namespace: 'built' }, ({ path }) => ({
        path,
        external: true,
      }));
    },
  };
}

/** Links to the packages in `files`, each of which `load` turns into a module. */
async function linkToFiles(files, load) {
  const modules = {};
  for (const file of files) {
    for (const name of SHARED_FILES[file]) {
      const names = await exportedNames(`@joyquery/${name}`);
      modules[`@joyquery/${name}`] = load(`${file}.cjs`, names, `library['${name}']`);
    }
  }
  return linkTo(modules);
}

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

function commonJs(input, exported, plugins = []) {
  return bundle('node', {
    ...input,
    format: 'cjs',
    platform: 'neutral',
    outExtension: { '.js': '.cjs' },
    footer: { js: `module.exports = ${exported};` },
    plugins,
  });
}

/** Exports the namespace of each of its packages, under the package's name. */
function sharedFile(file, plugins) {
  const names = SHARED_FILES[file];
  const contents = names.map((name) => `export * as '${name}' from '@joyquery/${name}';`).join('');
  const copies = names.map((name) => `'${name}': { ...module.exports['${name}'] }`);
  const input = { stdin: { contents, resolveDir: ROOT }, entryNames: file };
  return commonJs(input, `{ ${copies.join(', ')} }`, plugins);
}

/** Plain properties in place of esbuild's getters. */
const PLAIN_EXPORTS = '{ ...module.exports }';

/** With the mark by which Babel's and TypeScript's `import` finds a default export. */
const MARKED_EXPORTS = `Object.defineProperty(${PLAIN_EXPORTS}, '__esModule', { value: true })`;

/**
 * `require('joyquery')`. For a bundler `#library` is the ES modules that `import` gets, so that both
 * share their state there too; those must still be made callable.
 */
const REQUIRE_ENTRY = `const library = require('#library');
module.exports = typeof library === 'function' ? library : Object.assign(library.joyquery, library);
`;

export async function build() {
  const [index, support, debug] = await Promise.all(
    [LIBRARY_ENTRIES.index, LIBRARY_ENTRIES.support, LIBRARY_ENTRIES.debug].map(exportedNames),
  );
  const [requireLibrary, importLibrary] = await Promise.all(
    [required, imported].map((load) => linkToFiles(Object.keys(SHARED_FILES), load)),
  );
  const tools = {
    debug: LIBRARY_ENTRIES.debug,
    xpath: LIBRARY_ENTRIES.xpath,
    inline: TOOL_ENTRIES.inline,
  };
  const { setup, ...eagerDropIns } = DROP_IN_ENTRIES;
  const bundles = await Promise.all([
    sharedFile('shared'),
    sharedFile('compiler', [await linkToFiles(['shared'], required)]),
    commonJs({ entryPoints: { index: CALLABLE_ENTRY } }, 'module.exports.default', [
      requireLibrary,
    ]),
    commonJs({ entryPoints: tools }, PLAIN_EXPORTS, [requireLibrary]),
    commonJs({ entryPoints: eagerDropIns }, MARKED_EXPORTS, [requireLibrary]),
    commonJs({ entryPoints: { setup } }, MARKED_EXPORTS, [requireLibrary, lazyEngine]),
    buildRegister(),
    ...Object.entries(DROP_IN_ENTRIES).map(async ([name, entry]) => ({
      [`node/${name}.mjs`]: imported(`${name}.cjs`, await exportedNames(entry)),
    })),
    // The commands need ES modules, because their dependencies are.
    bundle('node', {
      entryPoints: TOOL_ENTRIES,
      format: 'esm',
      platform: 'node',
      splitting: true,
      outExtension: { '.js': '.mjs' },
      plugins: [importLibrary],
    }),
  ]);
  const supportExports = `module.exports = { ${support.join(', ')} };\n`;
  return Object.assign({}, ...bundles, {
    'node/support.cjs': destructure(support, "require('./shared.cjs').support") + supportExports,
    'node/require.cjs': REQUIRE_ENTRY,
    'node/index.mjs': imported('index.cjs', index),
    'node/support.mjs': imported('support.cjs', support),
    'node/xpath.mjs': imported('xpath.cjs', await exportedNames(LIBRARY_ENTRIES.xpath)),
    'node/debug.mjs': imported('debug.cjs', debug),
  });
}
