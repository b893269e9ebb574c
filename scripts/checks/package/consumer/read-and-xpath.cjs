// Uses `joyquery/read` and `joyquery/xpath`, however they were loaded, with each library that they need.

const { gzipSync } = require('node:zlib');

const FEED = `<?xml version="1.0"?><rss><item><title>Tea &amp; cake</title><n>2</n></item></rss>`;
/** "Привет" in KOI8-R, which only a decoder reads. */
const PAGE = Buffer.from('<meta charset=koi8-r><p>\xf0\xd2\xc9\xd7\xc5\xd4&hellip;', 'latin1');

exports.EXPECTED = {
  page: 'Привет…',
  byXPath: 'Привет…',
  count: 1,
  names: ['title', 'n'],
  records: [{ title: 'Tea & cake', n: 2 }],
  sharesErrors: true,
};

exports.use = async ({ selectOne, SelectorError }, read, xpath) => {
  const page = await read.load(PAGE);
  const names = [];
  for await (const { tagName } of read.selectFrom('item > *', gzipSync(FEED))) names.push(tagName);
  const records = [];
  const shape = { title: 'title', n: 'xpath=number(n)' };
  for await (const record of read.extractFrom('//item', shape, new Blob([FEED]))) {
    records.push({ ...record });
  }
  const error = await (async () => xpath.select('//[', page))().catch((thrown) => thrown);
  return {
    page: selectOne('p', page).textContent,
    byXPath: xpath.select1('//p/text()', page).data,
    count: xpath.select('count(//p)', page),
    names,
    records,
    sharesErrors: error instanceof SelectorError,
  };
};
