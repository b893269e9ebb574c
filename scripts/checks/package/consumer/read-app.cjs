const assert = require('node:assert/strict');
const { EXPECTED, use } = require('./read-and-xpath.cjs');

use(require('joyquery'), require('joyquery/read'), require('joyquery/xpath')).then((results) => {
  assert.deepEqual(results, EXPECTED);
  console.log('read');
});
