import { jest } from '@jest/globals';
import { MarkupFile } from '@joyquery/reader';
import { ByteStream } from '../src/bytes/byte-stream';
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
  const parser = await (await MarkupFile.open(inChunks(bytes, 500), { syntax: 'xml' })).parser();
  while (await parser.advance());
  const scanned = [...new Set(view.mock.contexts)].reduce((sum, { length }) => sum + length, 0);
  view.mockRestore();
  expect(scanned).toBeGreaterThan(LENGTH);
  expect(scanned).toBeLessThan(6 * LENGTH);
});

test('small chunks that are looked ahead at are kept as few', async () => {
  const bytes = Buffer.from(Array.from({ length: 40_000 }, (_, place) => place % 251));
  const source = inChunks(bytes, 100);
  const stream = new ByteStream({ next: async () => source.next() });
  expect(await stream.endsWithin(bytes.length)).toBe(true);
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  expect([chunks.length, Buffer.concat(chunks).equals(bytes)]).toEqual([3, true]);
});
