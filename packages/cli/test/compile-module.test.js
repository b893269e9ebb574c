// The modules that joyquery-compile writes, run where no code can be made from strings.

import { join } from 'node:path';
import { ROOT } from '../../test-kit/paths.js';
import { createFolder, failed, printed } from './kit/folder.js';

const { compile, node, read, write } = createFolder({
  'tree.mjs': `import { createRequire } from 'node:module';
    const { parseDocument } = createRequire(${JSON.stringify(join(ROOT, 'package.json'))})('htmlparser2');
    export const tree = parseDocument('<div id=a><p id=b title="x=y"></p></div><p id=c></p>');
    export const show = (elements) => console.log(elements.map((one) => one.attribs.id).join());`,
});

/** Compiles to `file`, and gives what `program` prints. */
function output(file, args, program) {
  expect(compile([...args, '-o', file]).status).toBe(0);
  write('main.mjs', `import { show, tree } from './tree.mjs';\n${program}`);
  const { stdout, stderr } = node(['--disallow-code-generation-from-strings', 'main.mjs']);
  expect(stderr).toBe('');
  return stdout;
}

describe.each(['mjs', 'cjs'])('a .%s module', (extension) => {
  test('exports each name, reserved words and the names of globals too', () => {
    const names = ['parents', 'class', 'support', 'require', 'Infinity', '$class', 'été'];
    const program = `import * as all from './named.${extension}';
      for (const name of ${JSON.stringify(names)}) show(all[name].all(tree));`;
    const args = names.map((name) => `${name}=p parent::div`);
    expect(output(`named.${extension}`, args, program)).toBe('a\n'.repeat(names.length));
  });

  test('exports a selector with no name as the default', () => {
    const program = `import one from './one.${extension}'; show(one(tree).get());`;
    expect(output(`one.${extension}`, ['[title="x=y"]'], program)).toBe('b\n');
  });
});

test('a module searches from a list of elements at once', () => {
  const program = `import later from './later.mjs';
    const { children } = tree;
    show(later.all([children[0], children[0].children[0]]));
    console.log(later.all([tree, children[0]]).length);`;
  expect(output('later.mjs', ['~ p'], program)).toBe('c\n1\n');
  expect(read('later.mjs')).toContain('walkFromAll');
});

test('--format cjs, with a default export among named ones', () => {
  const program = `import { createRequire } from 'node:module';
    const all = createRequire(import.meta.url)('./mixed.js');
    show([all.default.first(tree), all.second.first(tree)]);`;
  expect(output('mixed.js', ['--format', 'cjs', 'div', 'second=p'], program)).toBe('a,b\n');
  expect(read('mixed.js').match(/require\(.*\)/g)).toEqual(['require("joyquery/support")']);
});

test('--dialect, --namespace and --pretty', () => {
  const flags = ['--dialect', 'css', '--namespace', 'h=http://www.w3.org/1999/xhtml', '--pretty'];
  const program = `import one from './pretty.mjs'; show(one.all(tree));`;
  expect(output('pretty.mjs', [...flags, 'h|*:has(p)'], program)).toBe('a\n');
  expect(read('pretty.mjs')).toMatch(/^ {4}const /m);
});

test('--raw-argument, for a pseudo-class that is given at run time', () => {
  const program = `import one from './raw.mjs';
    show(one(tree, { id_is(id) { return this.node.attribs.id === id; } }).get());`;
  expect(output('raw.mjs', ['--raw-argument', 'id-is', 'p:id-is(c)'], program)).toBe('c\n');
});

test('selector text never becomes code', () => {
  const selector =
    '[title="*/ ${x} ` \\" \u2028 </script> support.compiledSelector(support.load("]';
  const program = `import one from './text.mjs'; console.log(one.selector);`;
  expect(output('text.mjs', [selector], program)).toBe(`${selector}\n`);
});

test('the module is the same in any folder, in a file or not, and has one import', () => {
  const args = ['-i', 'examples/selectors.json', 'more=li:nth-child(2n of .a), :lang(en)'];
  expect(compile([...args, '-o', 'same.js'])).toEqual(printed(''));
  expect(createFolder().compile(args)).toEqual(printed(read('same.js')));
  expect(read('same.js').match(/^import .*/gm)).toEqual([
    'import * as support from "joyquery/support";',
  ]);
});

test('unknown pseudo-classes and doubts are listed on standard error', () => {
  const { status, stderr } = compile(['a=p:mine:frist-child:first-child', 'b=div:has(p)']);
  expect(stderr.split('\n')).toEqual([
    expect.stringContaining('note: "a": :mine must be given as a function at run time'),
    expect.stringMatching(/note: "a": :frist-child .*did you mean :first-child/),
    expect.stringMatching(/warning: "b": in .*--dialect css/),
    '',
  ]);
  expect(status).toBe(0);
});

test('--explain leaves standard output to the module', () => {
  expect(compile(['--explain', 'rows=td parent::tr'])).toEqual({
    status: 0,
    stdout: compile(['rows=td parent::tr']).stdout,
    stderr: expect.stringMatching(/^rows = td parent::tr\n[^]*parent/),
  });
});

test.each([
  ['--help', /^Usage: joyquery-compile /],
  ['--version', /^\d+\.\d+\.\d+.*\n$/],
])('%s', (flag, text) => {
  expect(compile([flag])).toEqual(printed(expect.stringMatching(text)));
});

describe('a bad command line gives exit code 2', () => {
  test.each([
    [[], 'Usage: joyquery-compile '],
    [['a', '--prety'], 'did you mean --pretty?'],
    [['a', '-o'], '-o needs a value'],
    [['a', '--format', 'umd'], '--format takes esm or cjs'],
    [['a', '--format', 'cjs', '-o', 'a.mjs'], '--format cjs does not fit a.mjs'],
    [['a', '--dts'], '--dts needs -o FILE'],
    [['a', '--check'], '--check needs -o FILE'],
    [['a', '--dts', '-o', 'a.txt'], '--dts needs a FILE that ends in'],
    [['table', 'tr'], 'only one selector can go without a name'],
    [['examples/selectors.json'], 'write -i examples/selectors.json'],
    [['-i', 'missing.json'], 'missing.json: no such file'],
    [['-i', 'tree.mjs', '-o', './tree.mjs'], 'is both an input and the output'],
  ])('%j', (args, message) => {
    expect(compile(args)).toEqual(failed(2, message));
  });
});
