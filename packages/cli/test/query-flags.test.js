import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../test-kit/paths.js';
import { createFolder, failed, printed } from './kit/folder.js';

const PAGE = 'examples/page.html';
const FEED = 'examples/feed.xml';
const DC = 'dc=http://purl.org/dc/elements/1.1/';

const { query } = createFolder({
  '-dashed.html': '<p>dashed',
  'object.cjs': 'module.exports = { is_cell() { return this.node.tagName === "TD"; } };',
  'nameless.mjs': 'export default () => true;',
  'throws.mjs': 'export function fails() { throw new Error("no luck"); }',
  'dom.mjs': `export function described() {
    const { id, className, localName, parentElement, previousElementSibling } = this.node;
    const { firstElementChild, lastElementChild, nextElementSibling } = this.node;
    const near = [parentElement, previousElementSibling, nextElementSibling];
    const names = [...near, firstElementChild, lastElementChild].map((one) => one?.nodeName);
    console.log(id, className, localName, ...names, ...this.node.getAttributeNames());
  }`,
});

describe('what is printed', () => {
  test.each([
    [['td.clue'], '<td class="clue">Crumbs</td>\n<td class="clue">A sticky bookmark</td>\n'],
    [['--text', 'td.clue parent::tr'], 'KitchenCrumbs\nLibraryA sticky bookmark\n'],
    [['--attr', 'HREF', 'nav, a'], '/cases\nhttps://example.com/bakery\n'],
    [['--count', 'td'], '8\n'],
    [['--first', '-t', 'td'], 'Hall\n'],
    [['-1', '-a', 'class', 'td'], 'clue\n'],
    [['-c1', 'td'], '1\n'],
  ])('%j', (args, output) => {
    expect(query([...args, PAGE])).toEqual(printed(output));
  });

  test('the text of matches that lie in one another', () => {
    const input = '<div>a<div>b<!--no--><div>c</div></div>d<div>e</div></div><div></div>';
    expect(query(['-t', 'div'], { input })).toEqual(printed('abcde\nbc\nc\ne\n\n'));
  });

  test('--json is valid whatever the text holds', () => {
    const text = '"\\ \t\n\x01\x7f\u2028 😀 ]},';
    const markup = `<p __proto__="x" title="&quot;">${text}</p>`;
    expect(JSON.parse(query(['--json', 'p'], { input: markup }).stdout)).toEqual([
      {
        file: '(standard input)',
        name: 'p',
        attributes: { ['__proto__']: 'x', title: '"' },
        text,
        markup,
      },
    ]);
  });

  test('--explain gives the plan and the code, and reads no file', () => {
    expect(query(['--explain', 'td.clue parent::tr', 'missing.html'])).toEqual(
      printed(expect.stringMatching(/^Plan:\n[^]*parent[^]*\n\nCode:\n[^]*"clue"/)),
    );
  });

  test('--version', () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(query(['--version'])).toEqual(printed(`${version}\n`));
  });

  test('--help', () => {
    expect(query(['--help'])).toEqual(printed(expect.stringMatching(/^Usage: joyquery /)));
  });
});

describe('no match gives exit code 1', () => {
  test.each([
    [['video'], ''],
    [['--count', 'video'], '0\n'],
    [['-j', 'video'], '[]\n'],
    [['--attr', 'id', 'td'], ''],
  ])('%j', (args, stdout) => {
    expect(query([...args, PAGE])).toEqual({ status: 1, stdout, stderr: '' });
  });
});

describe('the language', () => {
  test('--dialect css', () => {
    expect(query(['--dialect', 'css', '-c', 'div:has(p)', PAGE])).toEqual(printed('1\n'));
  });

  test('--dialect jquery', () => {
    expect(query(['--dialect', 'jquery', '-c', '> html div:has(p)', PAGE])).toEqual(printed('1\n'));
  });

  test('a doubtful :has gets one warning, which names the flag', () => {
    expect(query(['div:has(p)', PAGE, FEED])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^joyquery: warning: in "div:has\(p\)".*--dialect css.*\n$/),
    });
  });

  test('--namespace', () => {
    expect(query(['--namespace', DC, '-t', 'dc|*', FEED])).toEqual(printed('Theft\nFraud\n'));
  });

  test.each([
    ['examples/functions.mjs', 'a:external, td:longer-than(11)', '2\n'],
    ['object.cjs', ':is-cell', '8\n'],
  ])('--functions %s', (module, selector, count) => {
    expect(query(['--functions', module, '-c', selector, PAGE])).toEqual(printed(count));
  });

  test('a custom pseudo-class reads its node as a DOM element', () => {
    const input = '<i></i> <p id=a class=b> <b></b><u></u> </p> <s></s>';
    const { stdout } = query(['--functions', 'dom.mjs', 'p:described'], { input });
    expect(stdout).toBe('a b p BODY I S B U id class\n');
  });
});

test('after --, an argument may start with a dash', () => {
  expect(query(['-t', '--', 'p', '-dashed.html'])).toEqual(printed('dashed\n'));
});

describe('a mistake gives exit code 2', () => {
  test.each([
    [['td >> a'], '\n  td >> a\n      ^\n'],
    [[':frist-child'], 'did you mean ":first-child"?'],
    [['dc|subject'], 'declare it with --namespace PREFIX=URI'],
    [['--txt', 'a'], 'unknown option --txt; did you mean --text?'],
    [['--count=2', 'a'], '--count takes no value'],
    [['--attr', '-1', 'a'], '--attr needs a value'],
    [['-a', 'id', '-a', 'href', 'a'], '-a is given twice'],
    [['--text', '--json', 'a'], '--text and --json cannot be used together'],
    [['--xml', '--html', 'a'], '--xml and --html cannot be used together'],
    [['--dialect', 'xpath', 'a'], '--dialect takes joyquery, css or jquery, not "xpath"'],
    [['--encoding', 'klingon', 'a'], '--encoding takes a label that browsers read'],
    [['--namespace', 'dc', 'a'], '--namespace takes PREFIX=URI'],
    [['--namespace', 'a=b', '--namespace', 'a=c', 'a'], 'the prefix a two URIs'],
    [['--functions', 'missing.mjs', 'a'], '--functions missing.mjs: no such file'],
    [['--functions', 'nameless.mjs', 'a'], 'exports a function with no name'],
    [['--functions', 'throws.mjs', 'a:fails'], `${PAGE}: no luck`],
  ])('%j', (args, message) => {
    expect(query([...args, PAGE])).toEqual(failed(2, message));
  });

  test('no selector', () => {
    expect(query([])).toEqual(failed(2, 'Usage: joyquery '));
  });

  const TERMINAL = '/dev/ptmx';
  (existsSync(TERMINAL) ? test : test.skip)('standard input from a terminal', () => {
    const terminal = openSync(TERMINAL, 'r+');
    const result = query(['a'], { stdio: [terminal, 'pipe', 'pipe'] });
    closeSync(terminal);
    expect(result).toEqual(failed(2, 'Usage: joyquery '));
  });
});
