// dist/node. The library is CommonJS, which `import`, `require` and Jest can all load, and all of
// its state is in one file. So a process has one SETTINGS, cache, index and SelectorError.

import { bundle, exportedNames } from './bundle.js';
import { CALLABLE_ENTRY, LIBRARY_ENTRIES, TOOL_ENTRIES } from './layout.js';

const SHARED_ENTRY = 'packages/support/src/index.ts';

const destructure = (names, value) => `const { ${names.join(', ')} } = ${value};\n`;

/** Exports the members of a variable called `library`. */
function reexport(names) {
  const named = names.filter((name) => name !== 'default');
  const exportDefault = names.includes('default') ? 'export default library.default;\n' : '';
  return `export ${destructure(named, 'library')}${exportDefault}`;
}

const imported = (file, names) => `import library from './${file}';\n${reexport(names)}`;
const required = (file, names) => `const library = require('./${file}');\n${reexport(names)}`;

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

function commonJs(entryPoints, exported, plugins = []) {
  return bundle('node', {
    entryPoints,
    format: 'cjs',
    platform: 'neutral',
    outExtension: { '.js': '.cjs' },
    footer: { js: `module.exports = ${exported};` },
    plugins,
  });
}

/** Plain properties in place of esbuild's getters. */
const PLAIN_EXPORTS = '{ ...module.exports }';

/**
 * `require('joyquery')`. For a bundler `#library` is the ES modules that `import` gets, so that both
 * share their state there too; those must still be made callable.
 */
const REQUIRE_ENTRY = `const library = require('#library');
module.exports = typeof library === 'function' ? library : Object.assign(library.joyquery, library);
`;

export async function build() {
  const [shared, index, support, debug] = await Promise.all(
    [SHARED_ENTRY, LIBRARY_ENTRIES.index, LIBRARY_ENTRIES.support, LIBRARY_ENTRIES.debug].map(
      exportedNames,
    ),
  );
  const [requireLibrary, importLibrary] = [required, imported].map((load) =>
    linkTo({
      '@joyquery/support': load('shared.cjs', shared),
      '@joyquery/support/operations': load('shared.cjs', support),
      '@joyquery/runtime': load('index.cjs', index),
    }),
  );
  const bundles = await Promise.all([
    commonJs({ shared: SHARED_ENTRY }, PLAIN_EXPORTS),
    commonJs({ index: CALLABLE_ENTRY }, 'module.exports.default', [requireLibrary]),
    commonJs({ debug: LIBRARY_ENTRIES.debug, inline: TOOL_ENTRIES.inline }, PLAIN_EXPORTS, [
      requireLibrary,
    ]),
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
    'node/support.cjs': destructure(support, "require('./shared.cjs')") + supportExports,
    'node/require.cjs': REQUIRE_ENTRY,
    'node/index.mjs': imported('index.cjs', index),
    'node/support.mjs': imported('support.cjs', support),
    'node/debug.mjs': imported('debug.cjs', debug),
  });
}
