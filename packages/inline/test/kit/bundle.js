// Runs in a test's project: node bundle.js BUNDLER '{ "name": { entry, options, browser } }'
// Each build writes out/BUNDLER/NAME.cjs. Without `options` it goes without the plugin.

import * as inline from 'joyquery/inline';
import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';

/** What users add to Rollup for packages and TypeScript. */
async function rollupBasics() {
  const { transform } = await import('esbuild');
  const { exports } = JSON.parse(readFileSync('node_modules/joyquery/package.json'));
  return {
    name: 'basics',
    resolveId(id, importer) {
      if (id.includes('?')) return resolve(dirname(importer), id);
      const entry = exports[id.replace(/^joyquery/, '.')];
      return (
        entry && {
          id: resolve('node_modules/joyquery', entry.import.default),
          moduleSideEffects: false,
        }
      );
    },
    load: (id) => readFileSync(id.split('?')[0], 'utf8'),
    transform(code, id) {
      const loader = /\.(tsx?)$/.exec(id)?.[1];
      return loader && transform(code, { loader, sourcefile: id, sourcemap: true });
    },
  };
}

const BUNDLERS = {
  async esbuild({ entry, file, plugins, warn, browser }) {
    const { build } = await import('esbuild');
    const { warnings } = await build({
      entryPoints: [entry],
      outfile: file,
      bundle: true,
      plugins,
      logLevel: 'silent',
      ...(browser ? { minify: true } : { platform: 'node', sourcemap: true }),
    });
    for (const { text, location } of warnings)
      warn(`${location.file}:${location.line}:${location.column + 1}: ${text}`);
  },

  async rollup({ entry, file, plugins, warn }) {
    const { rollup } = await import('rollup');
    const bundle = await rollup({
      input: entry,
      plugins: [...plugins, await rollupBasics()],
      onwarn: ({ code, message }) => code === 'CIRCULAR_DEPENDENCY' || warn(message),
    });
    await bundle.write({ file, format: 'cjs', sourcemap: true });
  },

  async vite({ entry, file, plugins, warn }) {
    const { build } = await import('vite');
    await build({
      configFile: false,
      logLevel: 'silent',
      plugins,
      build: {
        lib: { entry, formats: ['cjs'], fileName: () => basename(file) },
        outDir: dirname(file),
        emptyOutDir: false,
        sourcemap: true,
        rollupOptions: {
          onwarn: ({ code, message }) => code === 'PLUGIN_TIMINGS' || warn(message),
        },
      },
    });
  },

  async webpack({ entry, file, plugins, warn, sourcemap = true }) {
    const { default: webpack } = await import('webpack');
    const rules = [
      { test: /\.tsx?$/, loader: resolve('typescript-loader.cjs') },
      { resourceQuery: /raw/, type: 'asset/source' },
    ];
    const config = {
      mode: 'production',
      target: 'node',
      entry: resolve(entry),
      output: { path: dirname(file), filename: basename(file) },
      devtool: sourcemap && 'source-map',
      optimization: { minimize: false },
      module: { rules },
      plugins,
    };
    const { compilation } = await new Promise((done, fail) =>
      webpack(config, (error, stats) => (error ? fail(error) : done(stats))),
    );
    for (const { message } of compilation.warnings) warn(message);
    if (compilation.errors.length > 0) throw compilation.errors[0];
  },
};

const [bundler, builds] = process.argv.slice(2);
const results = {};
for (const [name, build] of Object.entries(JSON.parse(builds))) {
  const result = (results[name] = { warnings: [] });
  await BUNDLERS[bundler]({
    ...build,
    file: resolve('out', bundler, `${name}.cjs`),
    plugins: build.options ? [inline[bundler](build.options)] : [],
    warn: (message) => result.warnings.push(message),
  }).catch((error) => (result.error = error.message));
}
console.log(JSON.stringify(results));
