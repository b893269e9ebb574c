import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { runs } from '../../test-kit/arbitraries.js';
import { parseTokens } from '../src/parse';
import { parsePlain } from '../src/parse-plain';

const PIECES = [
  ...'div SPAN em x url .a .B .b- #a * - 1 , \\ " [ ] = > + ~ : | ( é'.split(' '),
  ...`[title] [TITLE=x] [title="x"] [title=''] [a="x'y] "] [a=b] [a=] [a=1] [a="\\x"]`.split(' '),
  ...[' ', ' ', ' ', ' ', '  ', ' > ', '\n', ', ', ',\n'],
  ...':hover :First :before :NOT :nth-child ::after :x- child::'.split(' '),
];

test('the shortcut gives the tree that the tokens give, in every dialect', () => {
  let taken = 0;
  const selector = fc
    .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 })
    .map((pieces) => pieces.join(''));
  const property = fc.property(selector, (text) => {
    const tree = parsePlain(text);
    if (tree === null) return;
    taken++;
    for (const dialect of ['css', 'joyquery', 'jquery']) {
      const useExtension = () => expect(text).toBe('standard CSS');
      expect(tree).toEqual(parseTokens(text, { dialect, useExtension }));
    }
  });
  fc.assert(property, runs(5000));
  expect(taken).toBeGreaterThan(300);
});
