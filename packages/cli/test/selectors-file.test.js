import { BOM, latin1, utf16be, utf16le } from '../../test-kit/encodings.js';
import { createFolder, failed, printed } from './kit/folder.js';

const JSON_TEXT = '{\n  "cafés": ".café",\n  "quoted": "[title=\\"\\u0041\\"]"\n}\n';
const { compile, write } = createFolder({ 'first.json': '{"a": "p",\n "b": "p"}' });

describe('selectors.json gives the module that its selectors give as arguments', () => {
  const expected = printed(compile(['cafés=.café', 'quoted=[title="A"]']).stdout);

  test.each([
    ['UTF-8', JSON_TEXT],
    ['a byte-order mark and CRLF', BOM + JSON_TEXT.replaceAll('\n', '\r\n')],
    ['UTF-16LE', utf16le(BOM + JSON_TEXT)],
    ['UTF-16BE', utf16be(BOM + JSON_TEXT)],
    ['UTF-16 with no mark', utf16le(JSON_TEXT)],
  ])('saved with %s', (_, bytes) => {
    write('selectors.json', bytes);
    expect(compile(['--input', 'selectors.json'])).toEqual(expected);
  });

  test.each([[['-i', '-']], [['-']]])('from standard input, by %j', (args) => {
    expect(compile(args, { input: JSON_TEXT })).toEqual(expected);
  });
});

describe('a fault is reported with its place', () => {
  const FAULTS = {
    empty: ['', ':1:1: expected a JSON object'],
    array: ['["a"]', ':1:1: expected a JSON object'],
    'no-entries': ['{}', ': holds no selectors'],
    'trailing-comma': ['{\r\n"c": "p",\r\n}', ':3:1: expected a name in double quotes, found "}"'],
    'missing-comma': ['{"c": "p"\n "d": "p"}', ':2:2: expected "," or "}"'],
    'single-quotes': ["{'c': 'p'}", ':1:2: expected a name in double quotes'],
    'not-a-string': ['{"c": null}', ':1:7: expected the selector of "c" in double quotes'],
    unclosed: ['{"c": "p\n}', ':1:9: expected the closing quote'],
    backslash: ['{"c": ".a\\:b"}', ':1:10: in JSON, a backslash is written \\\\'],
    'text-after': ['{"c": "p"} x', ':1:12: expected the end of the file'],
    'code-page': [latin1('{"c": ".caf\xe9"}'), ':1:12: this is not UTF-8'],
    duplicate: [
      '{"e": "p",\n"\\u0065": "a"}',
      ':2:1: "e": a duplicate name; the first is at duplicate:1:2',
    ],
    dashed: [
      '{"my-rows": "p"}',
      ':1:2: "my-rows": the name cannot be exported: it is not a JavaScript identifier; try myRows',
    ],
    nameless: ['{"": "p"}', ':1:2: "": the name cannot be exported'],
    thenable: ['{"then": "p"}', ':1:2: "then": the name cannot be exported'],
    prototype: ['{"__proto__": "p"}', ':1:2: "__proto__": the name cannot be exported'],
    selector: ['{\n  "f": "p["\n}', ':2:3: "f": Expected an attribute name'],
  };
  const cases = Object.entries(FAULTS);
  for (const [name, [bytes]] of cases) write(name, bytes);
  const result = compile(cases.flatMap(([name]) => ['-i', name]));

  test.each(cases)('%s', (name, [, message]) => {
    expect(result).toEqual(failed(1, `joyquery-compile: ${name}${message}`));
  });

  test('a name from a file that an argument repeats', () => {
    expect(compile(['-i', 'first.json', 'b=a'])).toEqual(
      failed(1, 'argument 1: "b": a duplicate name; the first is at first.json:2:2'),
    );
  });
});
