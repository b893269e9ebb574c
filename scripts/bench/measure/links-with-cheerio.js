// What `joyquery --attr href a PATH` does, as a user of cheerio would write it.

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'cheerio';

const [, , path] = process.argv;
const isFolder = statSync(path).isDirectory();
const files = isFolder ? readdirSync(path).map((name) => join(path, name)) : [path];

for (const file of files.sort()) {
  const $ = load(readFileSync(file, 'utf8'));
  const label = isFolder ? `${file}:` : '';
  const links = $('a[href]').toArray();
  process.stdout.write(links.map(({ attribs }) => `${label}${attribs.href}\n`).join(''));
}
