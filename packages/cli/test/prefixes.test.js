import { createFolder, printed } from './kit/folder.js';

const { query, extract } = createFolder({
  'a.xml': '<rss xmlns:atom="urn:a"><atom:link>self</atom:link><link>page</link></rss>',
  'b.xml': '<r><i xmlns:atom="urn:b" xmlns:x="urn:b"><x:link atom:k="1">other</x:link></i></r>',
  'undeclared.xml': '<rss><atom:link>repaired</atom:link></rss>',
});

describe('a prefix that --namespace leaves open', () => {
  test('means what each file declares', () => {
    expect(query(['-t', 'atom|link, [atom|k]', 'a.xml', 'b.xml'])).toEqual(
      printed('a.xml:self\nb.xml:other\n'),
    );
  });

  test('is an error for a file that lacks it', () => {
    expect(query(['-t', 'x|link', 'a.xml', 'b.xml'])).toEqual({
      status: 2,
      stdout: 'b.xml:other\n',
      stderr: expect.stringContaining('a.xml: Unknown namespace prefix "x"'),
    });
  });

  test('finds the elements of a file that failed to declare it', () => {
    expect(query(['-t', 'atom|link', 'undeclared.xml']).stdout).toBe('repaired\n');
  });
});

test('--namespace overrules the file, and fills in for it', () => {
  const args = ['--namespace', 'atom=urn:b', '-t', 'atom|link', 'a.xml', 'b.xml', 'undeclared.xml'];
  expect(query(args).stdout).toBe('b.xml:other\nundeclared.xml:repaired\n');
});

describe('a bare name that matches under two prefixes', () => {
  const NOTE =
    'joyquery: note: a.xml: link matches under more than one prefix; to pick one, ' +
    "write 'atom|link' for <atom:link>, or pass --dialect jquery for <link>\n";

  test.each([
    [['-c', 'rss > link', 'a.xml', 'a.xml'], 'a.xml:2\na.xml:2\n'],
    [['-1t', ':is(link)', 'a.xml'], 'self\n'],
  ])('gets one note: %j', (args, stdout) => {
    expect(query(args)).toEqual({ status: 0, stdout, stderr: NOTE });
  });

  test.each([
    [['*|link'], 'self\npage\n'],
    [['rss > *'], 'self\npage\n'],
    [['link:last-child'], 'page\n'],
  ])('gets none in %j', (args, stdout) => {
    expect(query(['-t', ...args, 'a.xml'])).toEqual(printed(stdout));
  });
});

describe('a prefixed name that reads as a pseudo-class', () => {
  const NOTE = "note: a.xml: :link is read as a pseudo-class; for <atom:link>, write 'atom|link'\n";

  test('gets one note', () => {
    expect(query(['rss > atom:link', 'a.xml', 'a.xml'])).toEqual({
      status: 1,
      stdout: '',
      stderr: `joyquery: ${NOTE}`,
    });
  });

  test('gets it in a field too', () => {
    expect(extract(['rss', '-f', 'a=atom:link@href', 'a.xml']).stderr).toContain(
      NOTE.slice('note: '.length),
    );
  });

  test.each(['atom\\:link', 'link:first', '.atom:link', '[a=atom:link]', ':contains("atom:link")'])(
    'is not seen in %s',
    (selector) => expect(query([selector, 'a.xml']).stderr).toBe(''),
  );
});

describe('a name that the file has only under a prefix', () => {
  const { query, extract } = createFolder({
    'a.xml': '<a:feed xmlns:a="urn:a"><a:entry><id>1</id><a:title>t</a:title></a:entry></a:feed>',
  });
  const noteOn = (name, cure) =>
    `a.xml: <${name}> occurs only under a prefix; for <a:${name}>, write '${cure}'\n`;

  test('gets one note, and the exit code stays', () => {
    expect(extract(['entry', 'a.xml', 'a.xml', '--jobs', '2'])).toEqual({
      status: 1,
      stdout: '',
      stderr: `joyquery-extract: note: ${noteOn('entry', 'a|entry')}`,
    });
  });

  test('explains an empty field in the same note', () => {
    expect(extract(['a|entry', '-f', 'id=id', '-f', 't=title', 'a.xml'])).toEqual({
      status: 0,
      stdout: '{"id":"1","t":null}\n',
      stderr: `joyquery-extract: note: no record has the field "t"; ${noteOn('title', 'a|title')}`,
    });
  });

  test('gets none where another alternative has the value', () => {
    expect(extract(['a|entry', '-f', 't=title || a|title', 'a.xml'])).toEqual(
      printed('{"t":"t"}\n'),
    );
  });

  test('gets the same cure from --why', () => {
    expect(extract(['--why', 'entry', 'a.xml']).stdout).toContain('Try: a|entry\n');
  });

  test("gets XPath's own cure", () => {
    expect(query(['//entry/id', 'a.xml']).stderr).toContain(noteOn('entry', 'a:entry'));
  });
});
