// The CommonJS files of dist/node that the entry points and the commands load. Each module here is
// built once, so a process has one SETTINGS, cache, index and SelectorError.

import { LIBRARY_ENTRIES, READ_ENTRY } from './layout.js';

const workspace = (...names) =>
  Object.fromEntries(names.map((name) => [name, `@joyquery/${name}`]));

/** Each file exports its `modules` by their keys. A lazy file is loaded when an export is first used. */
export const SHARED_FILES = {
  shared: {
    modules: workspace('core', 'hosts', 'hosts/reader', 'indexer', 'support', 'support/intrinsics'),
  },
  compiler: { modules: workspace('parser', 'codegen', 'runtime', 'runtime/engine') },
  'xpath-compiler': {
    modules: { ...workspace('xpath'), public: `./${LIBRARY_ENTRIES.xpath}` },
    isLazy: true,
  },
  records: { modules: workspace('extract', 'extract/readers') },
  reader: { modules: workspace('reader') },
  stream: { modules: { ...workspace('stream'), public: `./${READ_ENTRY}` } },
};

/**
 * Libraries that are copied into dist, because they are or need ES modules, which Jest's CommonJS
 * mode cannot load. One file also loads faster than their dozens.
 */
export const VENDORED_FILES = {
  'vendor-parse5': 'parse5',
  'vendor-encodings': '@exodus/bytes/encoding.js',
  'vendor-entities': 'entities/decode',
};
