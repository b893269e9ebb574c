import { afterAll, expect, test } from '@jest/globals';
import { createProject } from './kit/project.js';

const project = createProject(
  {
    'src/rows.ts': `import { selectAll } from 'joyquery'; export const rows: unknown = selectAll('tr');`,
    'src/plain.js': `console.log('joyquery');`,
  },
  afterAll,
);

test('loads by require, even where Node cannot require an ES module', () => {
  const script = `const inline = require('joyquery/inline');
    const plugins = [inline.esbuild()];
    require('esbuild').build({ entryPoints: ['src/rows.ts'], plugins, write: false })
      .then(({ outputFiles: [{ text }] }) => console.log(Object.keys(inline).sort().join(), text));`;
  const flags = process.features.require_module ? ['--no-experimental-require-module'] : [];
  const output = project.node(...flags, '--input-type=commonjs', '-e', script);
  expect(output).toMatch(/^esbuild,rollup,vite,webpack import \* as _joyquery/);
});

test("esbuild: respects the build's loaders and other plugins' modules", () => {
  const script = `import { build } from 'esbuild';
    import { esbuild } from 'joyquery/inline';
    const other = { name: 'other', setup(build) {
      build.onResolve({ filter: /^made/ }, ({ path }) => ({ path, namespace: 'made' }));
      build.onLoad({ filter: /made|plain/ }, ({ path }) => ({ contents: 'console.log("other")' }));
    } };
    const contents = 'import "made.js"; import "./src/plain.js"; import t from "./src/rows.ts"; console.log(t)';
    await build({ stdin: { contents, resolveDir: '.' }, bundle: true, outfile: 'out/others.cjs',
      loader: { '.ts': 'text' }, plugins: [esbuild(), other] });`;
  project.node('--input-type=module', '-e', script);
  expect(project.node('out/others.cjs')).toBe(`other\nother\n${project.read('src/rows.ts')}\n`);
});
