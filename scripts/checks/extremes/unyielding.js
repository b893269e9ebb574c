// Indexes many documents without ever yielding, as a loop over files does. Prints the number of
// matches, unless the documents stay in memory and the heap runs out.

import { index, selectAll } from 'joyquery';
import { HOSTS } from '../../../packages/test-kit/hosts.js';

const parse = await HOSTS[process.argv[2]]();
const markup = `<html><body>${'<p class="a"><b></b></p>'.repeat(1000)}</body></html>`;

let found = 0;
for (let count = 0; count < 200; count++) {
  const document = parse(markup);
  if (process.argv[2] === 'domhandler') index(document);
  for (let repeat = 0; repeat < 5; repeat++) found += selectAll('.a b', document).length;
}
console.log(found);
