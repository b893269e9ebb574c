// `import` and `require` give one library.

import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import joyquery, * as imported from 'joyquery';
import * as debug from 'joyquery/debug';
import * as support from 'joyquery/support';
import { parseHTML } from 'linkedom';

const require = createRequire(import.meta.url);
const required = require('joyquery');

const { document } = parseHTML('<table><tr id=a><td class=clue></tr><tr id=b><td></tr></table>');

assert.equal(required, joyquery);
for (const [name, value] of Object.entries(imported)) assert.equal(required[name], value, name);
assert.equal(require('joyquery/support').globals, support.globals);
assert.equal(support.globals.SETTINGS, required.SETTINGS);
assert.equal(support.SelectorError, imported.SelectorError);
assert.throws(() => debug.parse('a,'), required.SelectorError);

required.FUNCTIONS.clue = function () {
  return this.node.className === 'clue';
};
assert.equal(joyquery('td:clue parent::tr', document)().id, 'a');
assert.equal(required('td:clue parent::tr', document).get().length, 1);
assert.deepEqual([joyquery.cache.misses, joyquery.cache.hits], [1, 1]);
assert.match(require('joyquery/debug').explain('td:clue').plan, /clue/);

console.log('shared');
