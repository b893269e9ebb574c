const { expect, test } = require('@jest/globals');
const { load } = require('cheerio');

test('cheerio runs on the stand-in', () => {
  expect(require('cheerio-select')).toBe(require('joyquery/cheerio-select'));
  expect(load('<p>a<p>b')('p:last').text()).toBe('b');
});
