// How joyquery-compile writes and checks its files.

import { chmodSync, linkSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { createFolder, failed, printed } from './kit/folder.js';

test('a bad selector is named, and leaves the old file', () => {
  const { compile, read, list } = createFolder({ 'out/a.js': 'old' });
  const result = compile(['good=a', 'bad=td >> a', '--dts', '-o', 'out/a.js']);
  expect(result).toEqual(failed(1, '"bad": Expected a selector'));
  expect(result.stderr).toContain('\n  td >> a\n      ^\n');
  expect(read('out/a.js')).toBe('old');
  expect(list('out')).toEqual(['a.js']);
});

test('the file is replaced, never written in place, and keeps its mode and links to it', () => {
  const { compile, read, list, path } = createFolder({ 'out/a.js': 'old' });
  linkSync(path('out/a.js'), path('held-open.js'));
  symlinkSync(path('out/a.js'), path('link.js'));
  chmodSync(path('out/a.js'), 0o640);
  expect(compile(['a', '-o', 'link.js'])).toEqual(printed(''));
  expect(read('out/a.js')).toContain('export default');
  expect(read('held-open.js')).toBe('old');
  expect(lstatSync(path('link.js')).isSymbolicLink()).toBe(true);
  expect(statSync(path('out/a.js')).mode & 0o777).toBe(0o640);
  expect(list('out')).toEqual(['a.js']);
});

test('the module stays as it was if its declarations cannot be written', () => {
  const { compile, read, list } = createFolder({ 'out/a.js': 'old', 'out/a.d.ts/file': '' });
  expect(compile(['a', '--dts', '-o', 'out/a.js'])).toEqual(failed(2, 'a.d.ts: is a directory'));
  expect(read('out/a.js')).toBe('old');
  expect(list('out')).toEqual(['a.d.ts', 'a.js']);
});

test('--check writes nothing, and fails for a missing or changed file', () => {
  const { compile, read, write } = createFolder();
  const run = (...args) => compile([...args, '--dts', '-o', 'new/folder/a.js']);
  expect(run('a=p', '--check')).toEqual(failed(1, 'a.js is out of date'));
  expect(run('a=p')).toEqual(printed(''));

  const checkedOut = read('new/folder/a.js').replaceAll('\n', '\r\n');
  write('new/folder/a.js', checkedOut);
  expect(run('a=p', '--check')).toEqual(printed(''));
  expect(run('a=div', '--check')).toEqual(failed(1, 'a.js is out of date'));
  expect(read('new/folder/a.js')).toBe(checkedOut);

  write('new/folder/a.d.ts', '');
  expect(run('a=p', '--check')).toEqual(failed(1, 'a.d.ts is out of date'));
});

test('--dts declares what each format exports', () => {
  // The package's own declarations are not part of every build, so a small type stands in for them.
  const { compile, list, path } = createFolder({
    'out/support.d.ts': `declare module 'joyquery/support' {
      export interface CompiledSelector { selector: string }
    }`,
    'out/main.mts': `import first, { rows, class as reserved } from './named.mjs';
      import only from './only.cjs';
      import { links } from './plain.js';
      export const texts: string[] = [first, rows, reserved, only, links].map((one) => one.selector);
      // @ts-expect-error
      rows.misspelt;`,
  });
  compile(['a', 'rows=tr', 'class=.a', '--dts', '-o', 'out/named.mjs']);
  compile(['a', '--dts', '-o', 'out/only.cjs']);
  compile(['links=a', '--format', 'cjs', '--dts', '-o', 'out/plain.js']);
  const files = list('out').filter((name) => name.endsWith('ts'));
  expect(files).toEqual(['main.mts', 'named.d.mts', 'only.d.cts', 'plain.d.ts', 'support.d.ts']);

  const program = ts.createProgram(
    files.map((name) => join(path('out'), name)),
    {
      module: ts.ModuleKind.NodeNext,
      strict: true,
      types: [],
      lib: ['lib.es5.d.ts'],
      noResolve: true,
    },
  );
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
});
