// dist/node. The library is CommonJS, which `import`, `require` and Jest can all load, and all of
// its state is in one file. So a process has one SETTINGS, cache, index and SelectorError.

import { bundle, exportedNames } from './bundle.js';
import { CALLABLE_ENTRY, LIBRARY_ENTRIES, TOOL_ENTRIES } from './layout.js';

const SHARED_ENTRY = 'packages/support/src/index.ts';

const destructure = (names, value) => `const { ${names.join(', ')} } = ${value};\n`;

/** An ES module that exports what a CommonJS file does. */
function wrapper(file, names) {
  const named = names.filter((name) => name !== 'default');
  const exportDefault = names.includes('default') ? 'export default library.default;\n' : '';
  return `import library from './${file}';\n\nexport ${destructure(named, 'library')}${exportDefault}`;
}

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

export async function buildForNode() {
  const [shared, index, support, debug] = await Promise.all(
    [SHARED_ENTRY, LIBRARY_ENTRIES.index, LIBRARY_ENTRIES.support, LIBRARY_ENTRIES.debug].map(
      exportedNames,
    ),
  );
  const requireShared = linkTo({
    '@joyquery/support': `export ${destructure(shared, "require('./shared.cjs')")}`,
  });
  const importLibrary = linkTo({
    '@joyquery/support': wrapper('shared.cjs', shared),
    '@joyquery/runtime': wrapper('index.cjs', index),
  });
  const bundles = await Promise.all([
    commonJs({ shared: SHARED_ENTRY }, PLAIN_EXPORTS),
    commonJs({ index: CALLABLE_ENTRY }, 'module.exports.default', [requireShared]),
    commonJs({ debug: LIBRARY_ENTRIES.debug }, PLAIN_EXPORTS, [requireShared]),
    // The tools are ES modules, because their dependencies are.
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
    'node/inline.cjs': "module.exports = require('./inline.mjs');\n",
    'node/index.mjs': wrapper('index.cjs', index),
    'node/support.mjs': wrapper('support.cjs', support),
    'node/debug.mjs': wrapper('debug.cjs', debug),
  });
}
