const { expect, test } = require('@jest/globals');

const isLoaded = (pattern) => Object.keys(require.cache).some((file) => pattern.test(file));

test('each engine is loaded at its first query', () => {
  const loaded = () => [/[\\/](shared|compiler)\.cjs$/, /xpath-compiler\.cjs$/].map(isLoaded);
  document.body.innerHTML = '<p></p>';
  expect(loaded()).toEqual([false, false]);
  expect(document.querySelector('p')).toBe(document.body.firstChild);
  expect(loaded()).toEqual([true, false]);
  expect(document.evaluate('count(//p)', document).numberValue).toBe(1);
  expect(loaded()).toEqual([true, true]);
});
