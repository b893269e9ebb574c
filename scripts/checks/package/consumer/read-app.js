import assert from 'node:assert/strict';
import * as joyquery from 'joyquery';
import * as read from 'joyquery/read';
import * as xpath from 'joyquery/xpath';
import { EXPECTED, use } from './read-and-xpath.cjs';

use(joyquery, read, xpath).then((results) => {
  assert.deepEqual(results, EXPECTED);
  console.log('read');
});
