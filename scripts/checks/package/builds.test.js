// The files in dist, reached as users reach them: by the package's name.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from '@jest/globals';
import { parseDocument } from 'htmlparser2';
import { JSDOM } from 'jsdom-26';
import { ROOT } from '../../build/layout.js';
import { bundleProgram, source } from '../../../packages/test-kit/bundle-program.js';

const PAGE = `<ul lang=en-GB><li id=a class=x><b>One</b><li id=b><input id=c checked type=checkbox>
  <li id=d class=x title="Two words"></ul><p id=e></p>`;

/** Between them they reach each part of the compiler. */
const ANSWERS = {
  'li.x': 'a d',
  'b parent::li': 'a',
  '[title~=two i], #a + li': 'b d',
  'li:nth-last-child(odd of .x)': 'd',
  'li:has(> :checked)': 'b',
  ':is(#e, :nonsense, 1)': 'e',
  'li:not(.x ~ .x):lang(en)': 'b d',
  'li:icontains(one)': 'a',
  'ul > li:from(2):limit(1)': 'b',
  'li:any(preceding-sibling::li:limit(1) b)': 'b',
  '#d preceding-sibling::li:limit(1)': 'b',
  'li:holds(* input)': 'b',
  'input following::*:empty': 'd e',
};

const functions = {
  holds(selector) {
    return selector.evaluate_one(this.node);
  },
};

function expectAnswers(joyquery, document) {
  const ids = (selector) =>
    joyquery(selector, document, functions, { emulate: true, dialect: 'joyquery' })
      .get()
      .map(({ id }) => id);
  const answers = Object.keys(ANSWERS).map((selector) => [selector, ids(selector).join(' ')]);
  expect(Object.fromEntries(answers)).toEqual(ANSWERS);
}

/** Runs a bundled program, and gives what it exports. */
async function exportsOf(program, options) {
  const code = await bundleProgram({ ...source(program), format: 'cjs', ...options });
  const module = {};
  runInNewContext(code, { module, console, TextDecoder, TextEncoder, URL, atob });
  return module.exports;
}

const node = (...args) => execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });

describe('in Node', () => {
  const filesLoadedBy = (name) =>
    JSON.parse(node('-p', `require('${name}'); JSON.stringify(Object.keys(require.cache))`));

  test('import and require share their state', () => {
    expect(node('scripts/checks/package/consumer/shared-state.js')).toBe('shared\n');
  });

  test.each([
    ['joyquery', ['require.cjs', 'index.cjs', 'records.cjs', 'shared.cjs', 'compiler.cjs']],
    ['joyquery/support', ['support.cjs', 'shared.cjs']],
  ])('%s loads no dependency', (name, files) => {
    expect(
      filesLoadedBy(name)
        .map((file) => basename(file))
        .sort(),
    ).toEqual(files.sort());
  });

  test('joyquery/support holds no compiler', () => {
    const holdsCompiler = (file) => readFileSync(file, 'utf8').includes('// packages/parser/');
    expect(filesLoadedBy('joyquery').some(holdsCompiler)).toBe(true);
    expect(filesLoadedBy('joyquery/support').some(holdsCompiler)).toBe(false);
  });
});

describe.each([
  ['a browser', { platform: 'browser' }, false],
  ['a browser, without the module condition', { platform: 'browser', conditions: [] }, false],
  ['a worker', { platform: 'browser', conditions: ['worker', 'module'] }, true],
  ['workerd', { platform: 'browser', conditions: ['workerd'] }, true],
  ['Node', { platform: 'node' }, true],
])('bundled for %s', (_, options, hasServerHosts) => {
  test('answers, on the hosts that it has', async () => {
    const { joyquery } = await exportsOf("export * from 'joyquery';", options);
    expectAnswers(joyquery, new JSDOM(PAGE).window.document);
    const onDomhandler = () => joyquery('li', parseDocument(PAGE)).get();
    if (hasServerHosts) expect(onDomhandler()).toHaveLength(3);
    else expect(onDomhandler).toThrow(/browser build/);
  });

  test('leaves the compiler out where only joyquery/support is used', async () => {
    const code = (program) => bundleProgram({ ...source(program), ...options });
    expect(await code("export { selectAll } from 'joyquery';")).toContain('new Function');
    expect(await code("export * from 'joyquery/support';")).not.toContain('new Function');
  });
});

test.each(['browser', 'node'])(
  'a bundled require is callable and shares state: %s',
  async (platform) => {
    const { required, joyquery, globals } = await exportsOf(
      `export { joyquery } from 'joyquery';
     export const required = require('joyquery');
     export const { globals } = require('joyquery/support');`,
      { platform },
    );
    expect(required).toBe(joyquery);
    expect(globals.SETTINGS).toBe(joyquery.SETTINGS);
  },
);

test("in a browser bundle, the reader's trees have their own host, in the one engine", async () => {
  const { joyquery, load, selectAll, selectFrom } = await exportsOf(
    "export * from 'joyquery'; export * from 'joyquery/read';",
    { platform: 'browser' },
  );
  expect(() => selectAll('li', parseDocument(PAGE))).toThrow(/browser build/);
  expectAnswers(joyquery, await load(PAGE));
  joyquery.FUNCTIONS.mine = () => true;
  expect((await selectFrom('p:mine', PAGE).next()).value.id).toBe('e');
});

test('the browser build gives the same AST, plan and code', async () => {
  const program = "export * from 'joyquery/debug';";
  const inBrowser = await exportsOf(program, { platform: 'browser' });
  const inNode = await exportsOf(program, { platform: 'node' });
  for (const selector of Object.keys(ANSWERS)) {
    const explained = ({ explain }) => JSON.stringify(explain(selector, { functions }));
    expect(explained(inBrowser)).toBe(explained(inNode));
  }
});

test('the script-tag build defines one global: the function, with the named exports', () => {
  const { unpkg } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const { window } = new JSDOM(PAGE, { runScripts: 'outside-only' });
  const before = Object.keys(window);
  const script = readFileSync(join(ROOT, unpkg), 'utf8');
  // A page in another encoding must read the same script.
  expect(script.match(/[^\0-\x7f]/g)).toBeNull();
  window.eval(script);
  expect(Object.keys(window).filter((name) => !before.includes(name))).toEqual(['joyquery']);
  expectAnswers(window.joyquery, undefined);
  expect(window.joyquery.selectOne('p').id).toBe('e');
  window.document.body.innerHTML = '<p>−1’000</p>';
  expect(window.joyquery.extract({ number: 'p | number' }).number).toBe(-1000);
  expect(() => window.joyquery('a,')).toThrow(window.joyquery.SelectorError);
});
