import { createFolder, failed, printed } from './kit/folder.js';

const { query, extract, compile } = createFolder({
  'page.html': `<ul id=s><li>a<li title='x "&amp;" y'>b &lt; c<!--d--></ul>
    <p><b>SKU:</b> T-1 <b>Size:</b> 12</p>`,
  'pom.xml': `<project xmlns="urn:pom" xmlns:x="urn:x"><dependency><artifactId>a</artifactId></dependency>
    <dependency x:scope="test"><artifactId>b</artifactId></dependency></project>`,
  'loaded.cjs': `process.on('exit', () =>
    console.error(Object.keys(require.cache).some((file) => file.includes('xpath'))));`,
});

test.each([
  [['//*[@id="s"]/li[1]', 'page.html'], '<li>a</li>\n'],
  [['//li[2]/@title | //li[2]/node()', 'page.html'], 'x "&" y\nb < c\n<!--d-->\n'],
  [['xpath=count(//li) div 4', 'page.html'], '0.5\n'],
  [['//dependency/artifactId/text()', 'pom.xml'], 'a\nb\n'],
  [['--count', '//@x:scope', 'pom.xml'], '1\n'],
  [['--first', '--text', '//artifactId', 'pom.xml'], 'a\n'],
  [['--attr', 'title', '//li | //li/text()', 'page.html'], 'x "&" y\n'],
])('joyquery %j', (args, output) => {
  expect(query(args)).toEqual(printed(output));
});

test.each([
  ['//ul/@id', { name: 'id', text: 's' }],
  ['(count(//li) > 1)', { value: true, text: 'true' }],
])('--json %s', (expression, item) => {
  const { stdout } = query(['--json', expression, 'page.html']);
  expect(JSON.parse(stdout)).toEqual([{ file: 'page.html', ...item }]);
});

test('--explain', () => {
  expect(query(['--explain', '//dc:creator/text()'])).toEqual(
    printed(expect.stringMatching(/^Plan:\n[^]*creator[^]*\n\nCode:\n/)),
  );
});

test.each([
  [
    ['p', '-f', 'sku=./b/following-sibling::text()[1]', '-f', 'n=xpath=count(b)'],
    '{"sku":"T-1","n":2}\n',
  ],
  [['//li/@title'], '{"text":"x \\"&\\" y"}\n'],
])('joyquery-extract %j', (args, output) => {
  expect(extract([...args, 'page.html'])).toEqual(printed(output));
});

test.each([
  [query, ['//li[', 'page.html'], 2, '\n  //li[\n       ^\n'],
  [query, ['-c', 'xpath=count(//a)', 'page.html'], 2, '--count needs nodes'],
])('a mistake is reported: %#', (command, args, status, message) => {
  expect(command(args)).toEqual(failed(status, message));
});

test('joyquery-compile refuses XPath, but not a selector that is named xpath', () => {
  const refusals = ({ stderr }) => stderr.match(/argument \d(?=.*XPath cannot be precompiled)/g);
  expect(refusals(compile(['a=//li', '//p[.="x"]']))).toEqual(['argument 1', 'argument 2']);
  expect(refusals(compile(['xpath=li', 'xpath=count(li)']))).toEqual(['argument 2']);
});

test('the XPath engine is loaded only when it is used', () => {
  const env = { NODE_OPTIONS: '--require ./loaded.cjs' };
  const isLoaded = (field) => extract(['project', '-f', field, 'pom.xml'], { env }).stderr;
  expect([isLoaded('a=dependency'), isLoaded('a=./dependency')]).toEqual(['false\n', 'true\n']);
});
