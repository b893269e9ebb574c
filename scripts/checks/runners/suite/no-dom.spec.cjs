/** @jest-environment node */

const { expect, test } = require('@jest/globals');

test('the setup file does nothing without a DOM', () => {
  expect(globalThis.document).toBeUndefined();
  expect(Object.keys(require.cache).filter((file) => file.includes('/joyquery/'))).toEqual([
    require.resolve('joyquery/setup'),
  ]);
});
