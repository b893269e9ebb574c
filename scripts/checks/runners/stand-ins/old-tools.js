// Runs old versions of tools, and prints their output as JSON: `node old-tools.js import|require`.

import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

const require = createRequire(new URL('../../versions/libraries/', import.meta.url));
const importFile = async (name) => (await import(pathToFileURL(require.resolve(name)))).default;
const load = process.argv[2] === 'import' ? importFile : require;

const DRAWING = `<svg xmlns="http://www.w3.org/2000/svg"><style>g > .a { fill: red }
  g:empty { fill: blue }</style><g><path class="a" d="M0 0h9v9z"/></g><g id="b"> </g></svg>`;

const results = {};
for (const name of ['old-cheerio-0.22', 'old-cheerio-rc.3', 'old-cheerio-rc.10']) {
  const $ = (await load(name)).load('<ul><li>a</li><li class="b">b</li><li> </li></ul>');
  results[name] = [$('li + .b').text(), $('li').filter(':empty').length, $('li').is('.b')];
}
const Svgo1 = await load('old-svgo-1');
results['old-svgo-1'] = (await new Svgo1().optimize(DRAWING)).data;
results['old-svgo-3'] = (await load('old-svgo-3')).optimize(DRAWING).data;
console.log(JSON.stringify(results));
