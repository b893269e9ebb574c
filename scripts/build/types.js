// dist/types: the declarations of each entry point, for `import` (.d.mts) and `require` (.d.cts).

import { isAbsolute, join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { exportedNames } from './bundle.js';
import { LIBRARY_ENTRIES, ROOT, TOOL_ENTRIES } from './layout.js';

const ENTRIES = { ...LIBRARY_ENTRIES, inline: TOOL_ENTRIES.inline };

const isDependency = (id) => !isAbsolute(id) && !/^(\.|@joyquery\/)/.test(id);

/** One file that stands alone. The types are structural, so those that entries repeat still agree. */
async function declarationsOf(entry) {
  const declarations = await rollup({
    input: join(ROOT, entry),
    external: isDependency,
    plugins: [dts({ tsconfig: join(ROOT, 'tsconfig.base.json'), respectExternal: true })],
  });
  const { output } = await declarations.generate({});
  return output[0];
}

/** `require` gives the function itself: the values become its members, the types its namespace. */
function callable({ code, exports }, values) {
  const members = values.map(
    (name) => `  ${name}: typeof ${name === 'default' ? 'joyquery' : name};`,
  );
  const types = exports.filter((name) => !values.includes(name));
  return `${code.replace(/^export .*\n/gm, '')}
declare const callable: typeof joyquery & {
${members.join('\n')}
};
type SelectorErrorInstance = SelectorError;
declare namespace callable {
  export type { ${types.join(', ')}, SelectorErrorInstance as SelectorError };
}

export = callable;
`;
}

export async function build() {
  const files = {};
  for (const [name, entry] of Object.entries(ENTRIES)) {
    const declarations = await declarationsOf(entry);
    files[`types/${name}.d.mts`] = declarations.code;
    files[`types/${name}.d.cts`] =
      name === 'index' ? callable(declarations, await exportedNames(entry)) : declarations.code;
  }
  return files;
}
