// Real programs, each in a fresh process with its own selector engine and with joyquery.
//
//   node scripts/bench/programs/run.js [--runs N] [--pages FOLDER] [PART OF A NAME]…
//
// Every `.js` file in `installed/` and `stand-ins/` exports `programs`, a list of
//
//   { name, group?, async prepare({ timed, timeMethods, withJoyquery, pages }) }
//
// `prepare` loads the program and its input, which counts only as start-up, and gives `run`. That function,
// which may be async, does the work and gives its output as JSON data. The two engines' outputs must
// be equal. A file is also imported just to list its programs, so it loads them inside `prepare`.
// A file without that export is skipped. The programs of a `group` differ only in the version of their
// own engine, and the mean counts the one whose own engine is fastest.
//
//   timed(fn)                   `fn`, with its time counted as engine time. Calls may nest.
//   timeMethods(object, names)  Replaces those methods of `object` with timed ones.
//   withJoyquery                Which side this is. Programs in `installed/` call `install`
//                               themselves; those in `stand-ins/` get `--import joyquery/register`.
//   pages                       The folder given as `--pages`, for `articles(pages)` of inputs.js.
//
// Timed calls during `prepare` count too, as engine time and as whole time, so loading an engine can
// be charged to it. stopwatch.js says how the timers' own cost is taken out.

import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { runInChild } from '../../../packages/test-kit/child-process.js';
import { programsTable } from './table.js';

/** The folders of programs, with Node's flags for joyquery's side. */
const FOLDERS = { installed: [], 'stand-ins': ['--import', 'joyquery/register'] };

async function listPrograms() {
  const found = [];
  for (const [name, flags] of Object.entries(FOLDERS)) {
    const folder = new URL(`${name}/`, import.meta.url);
    const files = existsSync(folder) ? readdirSync(folder) : [];
    for (const file of files.filter((file) => file.endsWith('.js')).sort()) {
      const { href } = new URL(file, folder);
      const { programs = [] } = await import(href);
      found.push(...programs.map(({ name, group = name }) => ({ name, group, href, flags })));
    }
  }
  return found;
}

const median = (values) => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];

/** The median times, as `[own, joyquery]`. The sides take turns, so that noise falls on both. */
async function measure({ name, group, href, flags }, runs, pages) {
  console.error(`Measuring ${name}…`);
  const script = new URL('in-process.js', import.meta.url);
  const runOnce = (withJoyquery) =>
    runInChild(
      script,
      [name, href, JSON.stringify({ withJoyquery, pages })],
      withJoyquery ? flags : [],
    );
  const sides = [[], []];
  for (let run = 0; run < runs; run++) {
    const [own, ours] = [await runOnce(false), await runOnce(true)];
    if (own.output !== ours.output)
      throw new Error(`${name}: ${difference(own.output, ours.output)}`);
    sides[0].push(own);
    sides[1].push(ours);
  }
  const medians = (key) => sides.map((results) => median(results.map((result) => result[key])));
  return {
    name,
    group,
    whole: medians('whole'),
    engine: medians('engine'),
    process: medians('process'),
  };
}

function difference(own, ours) {
  let place = 0;
  while (own[place] === ours[place]) place++;
  const excerpt = (text) => text.slice(Math.max(0, place - 80), place + 80);
  return `the outputs differ\n  own:      ${excerpt(own)}\n  joyquery: ${excerpt(ours)}`;
}

/** A Markdown table. `only` is a part of a name, or a list of them: a program must have one. */
export async function measurePrograms({ runs = 1, only = [], pages } = {}) {
  const parts = [only].flat().map((part) => part.toLowerCase());
  const isChosen = ({ name }) =>
    parts.length === 0 || parts.some((part) => name.toLowerCase().includes(part));
  const results = [];
  for (const program of (await listPrograms()).filter(isChosen)) {
    results.push(await measure(program, Number(runs), pages));
  }
  if (results.length === 0) throw new Error(`No program is named like "${parts.join('" or "')}"`);
  return programsTable(results);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const options = { runs: { type: 'string' }, pages: { type: 'string' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  console.log(await measurePrograms({ ...values, only: positionals }));
}
