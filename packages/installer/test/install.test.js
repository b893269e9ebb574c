// What needs no real host. The scenarios on each host are in scripts/checks/install.

import { jest } from '@jest/globals';
import { install } from '../src/install';

test.each([
  ['this DOM', {}],
  ['jsdom/99.0.0', { userAgent: 'Mozilla/5.0 (linux) jsdom/99.0.0' }],
])('%s, which is not understood, is left untouched with one warning', (name, navigator) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  class Document {
    [Symbol('impl')] = {};
    querySelector() {}
  }
  const { querySelector } = Document.prototype;
  const undos = [1, 2].map(() => install({ document: new Document(), navigator }));
  expect(Document.prototype.querySelector).toBe(querySelector);
  for (const undo of undos) undo();
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`${name} keeps its own`)]]);
  warn.mockRestore();
});
