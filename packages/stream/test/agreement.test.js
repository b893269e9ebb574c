// The answer depends neither on the way that is taken nor on where the chunks end.

import { gzipSync } from 'node:zlib';
import { extract } from '@joyquery/extract';
import { readDocument } from '@joyquery/reader';
import { selectAll } from '@joyquery/runtime';
import { Search } from '@joyquery/stream';
import fc from 'fast-check';
import { cutAt } from '../../reader/test/kit/read.js';
import { runs } from '../../test-kit/arbitraries.js';
import { extractFrom } from '../src/public';
import { cuts, documents, streamingSelectors, streamingShapes } from './kit/arbitraries.js';
import { wholeTreeSelectors, wholeTreeShapes, xpaths } from './kit/arbitraries.js';

const SETTINGS = { dialect: 'jquery', namespaces: { p: 'urn:p' } };

const show = (match) => match.outerHTML ?? match.nodeValue ?? match.nodeName ?? match;

async function outcome(selector, source, options) {
  const found = [];
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const run = await new Search(selector, options).open(source, { syntax: 'xml', warn });
  const result = { isStreamed: run.isStreamed, found, warnings, error: null };
  try {
    for await (const matches of run) found.push(...matches.map(show));
  } catch (error) {
    result.error = error.message;
  }
  return result;
}

const wholeOutcome = (selector, source, options) =>
  outcome(selector, source, { ...options, needsWholeTree: 'the test' });

const chunksOf = (markup, ends, isPacked) =>
  cutAt(isPacked ? gzipSync(markup) : Buffer.from(markup), ends);

/** Fails unless enough of the runs were worth making. */
async function check(arbitraries, count, isFruitful) {
  let fruitful = 0;
  const property = fc.asyncProperty(...arbitraries, async (...inputs) => {
    if (await isFruitful(...inputs)) fruitful++;
  });
  await fc.assert(property, runs(count));
  expect(fruitful).toBeGreaterThan(runs(count).numRuns / 10);
}

test.each([
  ['streams', streamingSelectors, true, 150],
  ['gets the whole tree', wholeTreeSelectors, false, 25],
])('a selector that %s finds what selectAll does', async (_way, selectors, isStreamed, count) => {
  const inputs = [documents, selectors, cuts, fc.nat(7), fc.boolean()];
  await check(inputs, count, async (markup, selector, ends, packing, keepsMatches) => {
    const found = selectAll(selector, await readDocument(markup), SETTINGS).map(show);
    const result = await outcome(selector, chunksOf(markup, ends, packing === 3), { keepsMatches });
    expect(result).toEqual({ isStreamed, found, warnings: [], error: null });
    return found.length > 0;
  });
});

test('so does one in the other dialects', async () => {
  const inputs = [documents, streamingSelectors, fc.constantFrom('css', 'joyquery')];
  await check(inputs, 40, async (markup, selector, dialect) => {
    const { found, isStreamed } = await outcome(selector, markup, { dialect });
    const document = await readDocument(markup);
    expect(found).toEqual(selectAll(selector, document, { ...SETTINGS, dialect }).map(show));
    return isStreamed && found.length > 0;
  });
});

test('XPath gives the same nodes either way', async () => {
  await check([documents, xpaths, cuts], 80, async (markup, xpath, ends) => {
    const result = await outcome(xpath, chunksOf(markup, ends), { keepsMatches: true });
    expect({ ...result, isStreamed: false }).toEqual(await wholeOutcome(xpath, markup));
    return result.isStreamed && result.found.length > 0;
  });
});

test.each([
  ['stream', streamingShapes, true, 50],
  ['get the whole tree', wholeTreeShapes, false, 20],
])('fields that %s give what extract does', async (_way, shapes, isStreamed, count) => {
  const selectors = fc.constantFrom('a', 'b', 'r > *', '[k]', 'a:has(b) > *');
  const ignored = fc.constantFrom(undefined, undefined, 'c', 'a > b:last-child', '[k] + *');
  const inputs = [documents, selectors, shapes, ignored, cuts];
  await check(inputs, count, async (markup, selector, shape, ignore, ends) => {
    expect(new Search(selector, { shape, ignore }).obstacle === undefined).toBe(isStreamed);
    const matches = selectAll(selector, await readDocument(markup), SETTINGS);
    const records = [];
    for await (const record of extractFrom(selector, shape, chunksOf(markup, ends), { ignore })) {
      records.push(record);
    }
    expect(records).toEqual(matches.map((match) => extract(shape, match, { ...SETTINGS, ignore })));
    return records.some(({ one }) => one?.length > 0);
  });
});

test('a damaged file gives the same matches, warnings and error either way', async () => {
  const damage = fc.constantFrom(
    null,
    null,
    '</a>',
    '</x>',
    '<b>',
    '&',
    '<',
    '\x01',
    ']]>',
    '&nbsp;',
  );
  const inputs = [documents, streamingSelectors, fc.nat(5000), damage, cuts];
  await check(inputs, 60, async (sound, selector, place, added, ends) => {
    const body = sound.indexOf('urn:p">') + 'urn:p">'.length;
    const at = body + (place % (sound.length - body));
    const markup = sound.slice(0, at) + (added === null ? '' : added + sound.slice(at));
    const streamed = await outcome(selector, chunksOf(markup, ends));
    expect(streamed).toEqual(await outcome(selector, Buffer.from(markup)));
    const whole = await wholeOutcome(selector, Buffer.from(markup));
    expect([streamed.isStreamed, streamed.found]).toEqual([true, whole.found]);
    // A search that ends early never meets the later flaws.
    if (!/:(first|eq|lt|limit)\b(?!-)/.test(selector)) {
      expect([streamed.warnings, streamed.error]).toEqual([whole.warnings, whole.error]);
    }
    return streamed.found.length > 0 && (streamed.error !== null || streamed.warnings.length > 0);
  });
});
