// What `joyquery-extract --table --format csv table FILE` does, as a user of cheerio would write it.

import { readFileSync } from 'node:fs';
import { load } from 'cheerio';

const $ = load(readFileSync(process.argv[2], 'utf8'));

const csvCell = (text) => (/[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
const textOf = (cell) => $(cell).text().replace(/\s+/g, ' ').trim();

const lines = $('tr')
  .toArray()
  .map((row) => $(row).children('th, td').toArray().map(textOf).map(csvCell).join(','));
process.stdout.write(`${lines.join('\n')}\n`);
