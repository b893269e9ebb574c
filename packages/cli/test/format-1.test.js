// What users stored with format 1 must work in every release. Never regenerate these fixtures.

import { readdirSync, readFileSync } from 'node:fs';
import { createFolder, printed } from './kit/folder.js';

const FIXTURES = new URL('fixtures/format-1/', import.meta.url);
const HOSTS = new URL('../../../scripts/lib/hosts.js', import.meta.url);

const EXPECTED = {
  simple: 'tea cake',
  values: 'milk box link',
  positions: 'body tea milk pie',
  holds: 'tea milk',
  text: 'cake link',
  state: 'root milk cake box link',
  shadow: 'new',
  up: 'list tea',
  down: 'tea new',
  after: 'milk cake pie',
  before: 'milk cake',
  firstFew: 'milk cake',
  childWindow: 'cake pie',
  siblingWindow: 'milk pie',
  descendantWindow: 'tea new box link',
  followingWindow: 'cake',
  innerWindow: 'milk',
  reached: 'tea',
  custom: 'tea',
};

const PROGRAM = `
  import { readFileSync } from 'node:fs';
  import { index, joyquery } from 'joyquery';
  import { HOSTS } from ${JSON.stringify(HOSTS)};

  const [module, host] = process.argv.slice(2);
  const document = (await HOSTS[host]())(readFileSync('page.html', 'utf8'));
  const exported = await import(module);
  joyquery.FUNCTIONS.given = function (text, number, { imag, real }, name, path) {
    const bold = path.evaluate_one(this.node);
    return [text, number, imag, real].join() === 'tea,2,3,1' && bold && name.evaluate_one(bold);
  };
  const ids = (elements) => elements.map((one) => one.attribs?.id ?? one.getAttribute('id')).join(' ');
  const each = (search) =>
    Object.fromEntries(Object.entries(exported).map(([name, one]) => [name, ids(search(one))]));
  const search = () => ({
    all: each((one) => one.all(document)),
    stream: each((one) => [...one(document)]),
    first: each((one) => [one.first(document), ...one(document).get(1, Infinity)]),
    matches: each((one) => joyquery('*', document).get().filter((element) => one.matches(element))),
    indexed: index(document) && each((one) => one.all(document)),
  });
  console.log(JSON.stringify(exported.answers ? exported.answers(document) : search()));`;

const { compile, node } = createFolder({
  'main.mjs': PROGRAM,
  ...Object.fromEntries(
    readdirSync(FIXTURES).map((name) => [name, readFileSync(new URL(name, FIXTURES))]),
  ),
});

function resultsOf(module, host) {
  const { stdout, stderr } = node(['main.mjs', module, host]);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const ON_EVERY_ROUTE = {
  all: EXPECTED,
  stream: EXPECTED,
  first: EXPECTED,
  // There, `:scope` is the element that is tested.
  matches: { ...EXPECTED, state: expect.stringContaining('root head body list tea') },
  indexed: EXPECTED,
};

test.each(['linkedom', 'jsdom', 'happy-dom', 'domhandler'])('a module runs on %s', (host) => {
  expect(resultsOf('./selectors.mjs', host)).toEqual(ON_EVERY_ROUTE);
});

test('inlined calls run', () => {
  const answers = ['new', 2, true, 'list', 'tea', 'pie', false, 'SelectorError'];
  expect(node(['main.mjs', './inlined.mjs', 'linkedom'])).toEqual(
    printed(`${JSON.stringify(answers)}\n`),
  );
});

test('a selectors.json compiles, and means the same', () => {
  expect(compile(['-i', 'selectors.json', '-o', 'today.mjs']).status).toBe(0);
  expect(resultsOf('./today.mjs', 'linkedom')).toEqual(ON_EVERY_ROUTE);
});
