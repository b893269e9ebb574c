import { build } from 'esbuild';
import { esbuild as inline } from 'joyquery/inline';

await build({
  entryPoints: ['app.js'],
  outfile: 'inlined.js',
  bundle: true,
  format: 'esm',
  platform: 'node',
  external: ['linkedom'],
  plugins: [inline({ strict: true })],
});
