const { expect, test } = require('@jest/globals');

test('the engine is loaded at the first query', () => {
  const hasEngine = () =>
    Object.keys(require.cache).some((file) => /(shared|compiler)\.cjs$/.test(file));
  document.body.innerHTML = '<p></p>';
  expect(hasEngine()).toBe(false);
  expect(document.querySelector('p')).toBe(document.body.firstChild);
  expect(hasEngine()).toBe(true);
});
