import { jest } from '@jest/globals';
import { readDocument } from '@joyquery/reader';
import { Chunk } from '../src/tree/chunk';
import { inChunks } from './kit/read.js';

const LENGTH = 60_000;

test.each([
  ['an attribute', '<r a="', '>', '"/>'],
  ['a name', '<r', 'a', '/>'],
  ['a comment', '<r><!--', '<', '--></r>'],
  ['CDATA', '<r><![CDATA[', ']', ']]></r>'],
  ['a reference', '<r>&', 'a', ' </r>'],
  ['a doctype', '<!DOCTYPE r [', ' ', ']><r/>'],
])('%s that comes in many chunks is scanned only a few times', async (_what, start, sign, end) => {
  const bytes = Buffer.from(start + sign.repeat(LENGTH) + end);
  const view = jest.spyOn(Chunk.prototype, 'view');
  await readDocument(inChunks(bytes, 500), { syntax: 'xml' });
  const scanned = [...new Set(view.mock.contexts)].reduce((sum, { length }) => sum + length, 0);
  view.mockRestore();
  expect(scanned).toBeGreaterThan(LENGTH);
  expect(scanned).toBeLessThan(6 * LENGTH);
});
