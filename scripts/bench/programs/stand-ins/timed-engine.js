import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

const FUNCTIONS = {
  'css-select': ['selectAll', 'selectOne', 'is', 'compile'],
  'cheerio-select': ['select', 'filter', 'is', 'some'],
};

/**
 * Loads a package whose calls of `engine` are timed. `through` is the dependency that makes them, if
 * the package does not. It goes by `require`, since the exports of an ES module cannot be replaced.
 */
export function requireTimed(name, { engine, through }, { timeMethods, withJoyquery }) {
  let caller = createRequire(require.resolve(name));
  if (through) caller = createRequire(caller.resolve(through));
  const file = caller.resolve(engine);
  if ((file === require.resolve(`joyquery/${engine}`)) !== withJoyquery) {
    throw new Error(`${name} has the wrong engine: ${file}`);
  }
  const exports = { ...caller(engine), __esModule: true };
  timeMethods(exports, FUNCTIONS[engine]);
  require.cache[file].exports = exports;
  return require(name);
}
