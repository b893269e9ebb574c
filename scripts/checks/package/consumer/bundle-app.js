// node bundle-app.js BUNDLER ENTRY: bundles a program for Node into out/bundled.cjs.

import { resolve } from 'node:path';

const [bundler, entry] = process.argv.slice(2);

const BUNDLERS = {
  async esbuild() {
    const { build } = await import('esbuild');
    await build({
      entryPoints: [entry],
      outfile: 'out/bundled.cjs',
      bundle: true,
      platform: 'node',
    });
  },
  async vite() {
    const { build } = await import('vite');
    const output = { format: 'cjs', entryFileNames: 'bundled.cjs', chunkFileNames: '[hash].cjs' };
    await build({
      logLevel: 'warn',
      ssr: { noExternal: true },
      build: { ssr: entry, outDir: 'out', rollupOptions: { output } },
    });
  },
  async webpack() {
    const { default: webpack } = await import('webpack');
    const config = {
      mode: 'production',
      target: 'node',
      entry: resolve(entry),
      output: { path: resolve('out'), filename: 'bundled.cjs', chunkFilename: '[id].cjs' },
      optimization: { minimize: false },
    };
    const stats = await new Promise((done, fail) =>
      webpack(config, (error, stats) => (error ? fail(error) : done(stats))),
    );
    if (stats.hasErrors() || stats.hasWarnings())
      throw new Error(stats.toString('errors-warnings'));
  },
};

await BUNDLERS[bundler]();
