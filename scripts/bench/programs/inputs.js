// The pages and the style sheet that the programs work on.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/layout.js';

const SHARED = join(ROOT, '../shared/pages');
const SHARED_ARTICLES = ['v8-blog.html', 'wikipedia-mozilla.html', 'wikipedia-time-loops.html'];

const read = (...path) => readFileSync(join(...path), 'utf8');
const fromTheme = (file) => read(ROOT, 'node_modules/startbootstrap-sb-admin-2', file);

export const adminPage = () => fromTheme('index.html');
export const adminSheet = () => fromTheme('css/sb-admin-2.css');

/** The HTML files in `folder`; by default three saved articles, or else pages of the admin theme. */
export function articles(folder) {
  if (folder) {
    const files = readdirSync(folder).filter((file) => file.endsWith('.html'));
    return files.sort().map((file) => read(folder, file));
  }
  if (existsSync(SHARED)) return SHARED_ARTICLES.map((file) => read(SHARED, file));
  return ['index.html', 'tables.html', 'cards.html'].map(fromTheme);
}
