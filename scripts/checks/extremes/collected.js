// Prints whether an indexed document is collected once the program drops it.

import { setTimeout } from 'node:timers/promises';
import { compile, index, selectAll } from 'joyquery';
import { HOSTS } from '../../../packages/test-kit/hosts.js';

const parse = await HOSTS[process.argv[2]]();
const markup = `<html><body>${'<p class="a"><b></b></p>'.repeat(200)}</body></html>`;
const compiled = compile('.a b:nth-child(1)');

function use(prepare) {
  const document = parse(markup);
  prepare(document);
  for (let count = 0; count < 5; count++) compiled.all(document).concat(selectAll('p b', document));
  return new WeakRef(document);
}

const disposedHandles = [];
function indexAndDispose(document) {
  disposedHandles.push(index(document));
  disposedHandles[0].dispose();
}

const [idle, busy] = [parse(markup), parse(markup)];
/** The index of `idle` is left outdated, with a node that is now in another document. */
function takeFromIdle(document) {
  if (!document.body) return;
  for (let count = 0; count < 5; count++) compiled.all(idle);
  document.body.append(idle.body.lastChild);
}

const documents = [() => {}, index, indexAndDispose, takeFromIdle].map(use);
// Some hosts keep their latest document.
use(() => {});
const areGone = () => documents.map((document) => document.deref() === undefined);
// V8 holds on to what it is still optimising.
for (let round = 0; round < 50 && areGone().includes(false); round++) {
  await setTimeout(20);
  for (let count = 0; count < 5; count++) compiled.all(busy);
  globalThis.gc();
}
console.log(JSON.stringify(areGone()));
// This keeps `idle` alive to the end.
process.exit(compiled.first(idle) ? 0 : 1);
