// Below the limits everything compiles and runs, in either tier.

import { equal } from 'node:assert/strict';
import { test } from 'node:test';
import { parseDocument } from 'htmlparser2';
import { loadEngine } from './kit/engine.js';

const { select, tiering } = await loadEngine();

const document = parseDocument('<?xml version="1.0"?><a n="1"><a n="2">x</a><a/></a>', {
  xmlMode: true,
});
const nested = (depth, wrap, core) => Array.from({ length: depth }).reduce(wrap, core);
const repeated = (count, part, glue) => Array.from({ length: count }, (_, n) => part(n)).join(glue);

/** Paths of 8 steps, each in a predicate of the one before. */
function nestedPaths(step, slash = '/') {
  const path = repeated(8, () => step, slash);
  return [`count(/a[${nested(30, (inner) => `${path}[${inner}]`, '@n')}])`, 1];
}

const SHAPES = {
  'a union of 10,000 names': [`count(${repeated(10_000, (n) => `//b${n}`, '|')} | //a)`, 3],
  'a union of 1,000 paths to texts': [
    `count(${repeated(1000, (n) => `//a[${n}]/text()`, '|')})`,
    1,
  ],
  '10,000 alternatives': [`count(//a[${repeated(10_000, (n) => `@n = "${n + 2}"`, ' or ')}])`, 1],
  '10,000 computed alternatives': [
    `count(//a[${repeated(10_000, (n) => `@n = ${n + 2}`, ' or ')}])`,
    1,
  ],
  '10,000 predicates': [`count(//a${'[@n]'.repeat(10_000)})`, 2],
  '10,000 positions': [`count(//a${'[1][@n]'.repeat(5000)})`, 2],
  '50,000 terms': [repeated(50_000, () => '1', '+'), 50_000],
  '150,000 arguments': [`string-length(concat(${repeated(150_000, () => '1', ',')}))`, 150_000],
  '500,001 signs': [`${'-'.repeat(500_001)}1`, -1],
  'a long text': [`count(//a[contains(., "${'x'.repeat(900_000)}")])`, 0],
  '128 steps down and up': [`count(/a/${repeated(63, () => 'a/..', '/')})`, 1],
  '128 double slashes': [`count(${'//.'.repeat(128)})`, 5],
  'nested positions': [
    `count(/${nested(31, (inner) => `descendant-or-self::a[${inner}][position() < 3]`, 'a')})`,
    1,
  ],
  'nested comparisons': [nested(31, (inner) => `(${inner} + 0 = 1 and 1 or 0)`, '1'), true],
  'nested paths': nestedPaths('ancestor-or-self::a'),
  'nested paths with windows': nestedPaths('ancestor-or-self::node()[1]', '//'),
  'nested paths with ranks': nestedPaths('ancestor-or-self::a[last()][@n]', '//'),
};

for (const [name, [expression, value]] of Object.entries(SHAPES)) {
  // Length tries the code generator. Depth tries the stack, which each tier uses in its own way.
  for (const tier of name.startsWith('nested') ? ['closures', 'generated'] : ['generated']) {
    test(`${name}, starting in ${tier}`, () => {
      tiering.firstTier = tier;
      // The space keeps the two tiers apart in the cache.
      equal(select(tier === 'closures' ? expression : `${expression} `, document), value);
    });
  }
}
