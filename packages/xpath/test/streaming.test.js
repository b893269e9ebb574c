import { expect, test } from '@jest/globals';
import { someTest } from '@joyquery/codegen';
import { LiveProgram } from '@joyquery/runtime/engine';
import { selectAll } from '@joyquery/support';
import { parseDocument } from 'htmlparser2';
import { compileXPath, extentOf, obstacleInField, streamingOf, stringValue } from '../src/index';

const XML = { xml: true };
const feed = parseDocument(
  `<feed xmlns="urn:atom" xmlns:dc="urn:dc" xmlns:same="urn:dc" xml:lang="en">
    <entry id="1">a<entry id="2">b</entry>c<dc:creator dc:role="r">Ann</dc:creator></entry>
    <entry id="3"><creator>plain</creator><same:creator>Bo</same:creator></entry>
  </feed>`,
  { xmlMode: true },
);
const lenient = (text) => compileXPath(text, { lenient: true });
const texts = (nodes) => nodes.map((node) => stringValue(node));

test.each([
  ['//creator', ['plain']],
  ['//dc:creator', ['Ann', 'Bo']],
  ['//same:*/@same:role | //@dc:role', ['r']],
  ['//none:creator', []],
])('lenient names: %s', (text, expected) => {
  expect(texts(lenient(text).evaluate(feed, XML))).toEqual(expected);
});

test('lenient names in HTML reach SVG, and names with a colon', () => {
  const page = parseDocument('<svg viewBox="1"><a>in</a></svg><o:p v:x="2">word</o:p>');
  const text = '//svg/@viewBox | //a | //o:p | //@v:x';
  expect(texts(lenient(text).evaluate(page))).toEqual(['1', 'in', 'word', '2']);
  expect(compileXPath('//a').evaluate(page)).toEqual([]);
});

test.each([
  ['//entry', null],
  ['//entry/text()', 'text()'],
  ['/feed/entry[2]/@id', '@id'],
  ['//entry[dc:creator = "Bo"]//text()[1]', 'descendant-or-self::node()/text()[1]'],
  ['//entry[lang("en")]/@id | //creator/@id', '@id'],
  ['(//entry)[2]', null],
  ['(//entry)[1]/dc:creator/text()', 'text()'],
])('the records of %s and the rest give its results', (text, restText) => {
  const { paths, rest } = streamingOf(lenient(text));
  expect(rest && rest.expression).toBe(restText);
  const records = selectAll(new LiveProgram({ selector: text, paths }), feed, XML);
  const whole = texts(lenient(text).evaluate(feed, XML));
  expect(whole).not.toEqual([]);
  expect(texts(rest ? rest.evaluate(records, XML) : records)).toEqual(whole);
});

test.each([
  ['count(//entry)', 'count(//entry)'],
  ['//text()', '//text()'],
  ['//entry/@id | //entry', '//entry/@id | //entry'],
  ['//entry/following-sibling::text()[1]', 'following-sibling::text()'],
  ['//entry/../@id', '../@id'],
  ['//entry/text()[. = //title]', '//title'],
])('%s needs the whole file', (text, obstacle) => {
  expect(streamingOf(lenient(text))).toEqual({ obstacle });
});

test.each([
  ['@id > 1', 'tag'],
  ['@*[starts-with(name(), "a")]', 'tag'],
  ['. = "a"', 'subtree'],
  ['count(b/following-sibling::b/..) = 1', 'subtree'],
  ['../@id', 'ancestors'],
  ['name(..) = "feed"', 'ancestors'],
  ['string(..)', 'document'],
  ['../title', 'document'],
  ['@id = //x', 'document'],
  ['position() = 1 or position() = 3', 'document'],
])('the predicate %s reads its %s', (predicate, extent) => {
  const [{ steps }] = streamingOf(lenient(`//entry[${predicate}]`)).paths;
  const extents = [];
  someTest(steps[0].test, (one) => void (one.kind === 'outside' && extents.push(extentOf(one))));
  expect(extents).toEqual([extent]);
});

test.each([
  ['./b/following-sibling::text()[1]', null],
  ['ancestor::feed/@id', null],
  ['count(.//a) + 1', null],
  ['..', '..'],
  ['./preceding::h2[1]', 'preceding::h2'],
  ['.//a/../following-sibling::b', 'following-sibling::b'],
  ['id("a")', 'id("a")'],
])('the field %s has the obstacle %s', (text, obstacle) => {
  expect(obstacleInField(lenient(text))).toBe(obstacle);
});
