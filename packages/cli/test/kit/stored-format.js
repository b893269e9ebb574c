// Runs the modules of a fixture folder, in a program that has the package installed.

import { readdirSync, readFileSync } from 'node:fs';
import { createFolder } from './folder.js';

const HOSTS = new URL('../../../test-kit/hosts.js', import.meta.url);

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
    fromList: each((one) => one.all(joyquery('ul, p', document).get())),
    indexed: index(document) && each((one) => one.all(document)),
  });
  console.log(JSON.stringify(exported.answers ? exported.answers(document) : search()));`;

export function openFixtures(name) {
  const fixtures = new URL(`../fixtures/${name}/`, import.meta.url);
  const { compile, node } = createFolder({
    'main.mjs': PROGRAM,
    ...Object.fromEntries(
      readdirSync(fixtures).map((file) => [file, readFileSync(new URL(file, fixtures))]),
    ),
  });
  function resultsOf(module, host) {
    const { stdout, stderr } = node(['main.mjs', module, host]);
    expect(stderr).toBe('');
    return JSON.parse(stdout);
  }
  return { compile, resultsOf };
}
