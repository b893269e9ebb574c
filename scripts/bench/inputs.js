import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { repeated } from './trees.js';

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const SHARED = beside('../../../shared/pages/');

/**
 * The selectors file maps each dialect to a list of selectors, or to an object with them as
 * keys. Without files of its own, the benchmark runs on the example page, repeated.
 */
export function readInputs({ page, selectors }) {
  const hasShared = existsSync(SHARED);
  const lists = JSON.parse(
    readFileSync(
      selectors ?? (hasShared ? `${SHARED}selectors.json` : beside('selectors.json')),
      'utf8',
    ),
  );
  const texts = (list = []) => (Array.isArray(list) ? list : Object.keys(list));
  const file = page ?? (hasShared ? `${SHARED}selectors-4.html` : null);
  return {
    page: file
      ? readFileSync(file, 'utf8')
      : repeated(readFileSync(beside('../../examples/page.html'), 'utf8'), 200),
    css: texts(Array.isArray(lists) ? lists : lists.css),
    paths: texts(lists.joyquery),
  };
}
