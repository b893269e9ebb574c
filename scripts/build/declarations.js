// dist/types: the declarations of each entry point, for `import` (.d.mts) and `require` (.d.cts).

import { isAbsolute, join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { exportedNames } from './bundle.js';
import { LIBRARY_ENTRIES, ROOT, TOOL_ENTRIES } from './layout.js';

const ENTRIES = { ...LIBRARY_ENTRIES, inline: TOOL_ENTRIES.inline };

const isDependency = (id) => !isAbsolute(id) && !/^(\.|@joyquery\/)/.test(id);

/** `require` gives the function itself, so the exports become its members and its namespace. */
function callable(types) {
  return `import * as api from './api.cjs';

declare const joyquery: typeof api.joyquery & typeof api;
declare namespace joyquery {
${types.map((name) => `  export { type ${name} };`).join('\n')}
}

export = joyquery;
`.replace('\n', `\nimport type { ${types.join(', ')} } from './api.cjs';\n`);
}

async function generate(declarations, extension) {
  const { output } = await declarations.generate({
    entryFileNames: `[name].d.${extension}`,
    chunkFileNames: `shared-[name].d.${extension}`,
  });
  return output;
}

const byPath = (chunks) => Object.fromEntries(chunks.map((c) => [`types/${c.fileName}`, c.code]));

export async function build() {
  const declarations = await rollup({
    input: Object.fromEntries(
      Object.entries(ENTRIES).map(([name, file]) => [name, join(ROOT, file)]),
    ),
    external: isDependency,
    plugins: [dts({ tsconfig: join(ROOT, 'tsconfig.json'), respectExternal: true })],
  });
  const forImport = await generate(declarations, 'mts');
  const forRequire = await generate(declarations, 'cts');
  const index = forRequire.find(({ isEntry, name }) => isEntry && name === 'index');
  const values = await exportedNames(ENTRIES.index);
  return {
    ...byPath([...forImport, ...forRequire]),
    'types/api.d.cts': index.code,
    'types/index.d.cts': callable(index.exports.filter((name) => !values.includes(name))),
  };
}
