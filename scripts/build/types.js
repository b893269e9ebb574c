// dist/types: the declarations of each entry point, for `import` (.d.mts) and `require` (.d.cts).

import { isAbsolute, join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { exportedNames } from './bundle.js';
import {
  DROP_IN_ENTRIES,
  INLINE_ENTRY,
  LIBRARY_ENTRIES,
  READ_ENTRY,
  REGISTER_ENTRY,
  ROOT,
} from './layout.js';

const INDEX_ENTRY = 'packages/main/src/declared.ts';
const OTHER_ENTRIES = {
  support: LIBRARY_ENTRIES.support,
  debug: LIBRARY_ENTRIES.debug,
  xpath: LIBRARY_ENTRIES.xpath,
  read: READ_ENTRY,
  inline: INLINE_ENTRY,
  ...DROP_IN_ENTRIES,
  register: REGISTER_ENTRY,
};

const isDependency = (id) => !isAbsolute(id) && !/^(\.|@joyquery\/)/.test(id);

const API_TYPES = join(ROOT, 'packages/core/src/api-types');

/** Two copies of a generic conditional type do not match, so these are declared in one file only. */
const importApiTypes = {
  name: 'import-api-types',
  resolveId: (id, importer) =>
    importer && join(importer, '..', id) === API_TYPES ? { id: 'joyquery', external: true } : null,
};

async function declarationsOf(entry, plugins = []) {
  const declarations = await rollup({
    input: join(ROOT, entry),
    external: isDependency,
    plugins: [
      ...plugins,
      dts({ tsconfig: join(ROOT, 'tsconfig.base.json'), respectExternal: true }),
    ],
    treeshake: { moduleSideEffects: 'no-external' },
    // Rollup tries every name on an `export *` of an external module, and then reports it unused.
    // `setup` and `register` declare nothing.
    onwarn: (warning, warn) =>
      ['UNUSED_EXTERNAL_IMPORT', 'EMPTY_BUNDLE'].includes(warning.code) || warn(warning),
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
  const index = await declarationsOf(INDEX_ENTRY);
  const files = {
    'types/index.d.mts': index.code,
    'types/index.d.cts': callable(index, await exportedNames(INDEX_ENTRY)),
  };
  for (const [name, entry] of Object.entries(OTHER_ENTRIES)) {
    const { code } = await declarationsOf(entry, [importApiTypes]);
    files[`types/${name}.d.mts`] = code.replaceAll("from 'joyquery'", "from './index.mjs'");
    files[`types/${name}.d.cts`] = code.replaceAll("from 'joyquery'", "from './index.cjs'");
  }
  return files;
}
