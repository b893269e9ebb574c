// What holds on any host: how a field's text is read, fallbacks, conversions and errors.

import { parseDocument } from 'htmlparser2';
import { select } from '../../xpath/src/public';
import { extract } from '../src/index';
import { ShapeReader } from '../src/readers';

const valueIn = (markup, field, options) =>
  extract({ field }, parseDocument(markup), options).field;

describe('a sign inside a selector is no part of the field', () => {
  const markup = `<p class="child" title="a | b || c::text" lang="en-GB" a|b="bar">it's 1 | 2<text>t</text></p>
    <svg><a>3</a></svg><child>own<b>4</b></child><number>5</number>`;

  test.each([
    ['[title="a | b || c::text"]::text', "it's 1 | 2"],
    ['[title="a | b || c::text', "it's 1 | 2t"],
    ['[lang|=en] | number', 1],
    ["p:contains(it's) | number", 1],
    ["q:contains(it's) || b:contains(4) || q:contains(it's)", '4'],
    ['p:contains(1 | 2)@lang', 'en-GB'],
    ['b /* | url || x */', '4'],
    ['s|a | number', 3],
    ['*|number', '5'],
    ['p@a\\|b', 'bar'],
    ['p child::text', 't'],
    ['p > CHILD::text', 't'],
    ['p \\63hild::text', 't'],
    ['p child::text::text', 't'],
    ['p child::next-text', null],
    ['p.child::text', "it's 1 | 2"],
    ['*|child::text', 'own'],
    ['q||b', '4'],
    ['p:is(p, b::text', "it's 1 | 2t"],
    [':is(b, ] | url', '4'],
    ['b\n  | number\n  || p', 4],
  ])('%s', (field, value) => {
    const namespaces = { s: 'http://www.w3.org/2000/svg' };
    expect(valueIn(markup, field, { namespaces })).toBe(value);
  });
});

describe('values', () => {
  const markup = '<i></i><b id="x" data-n="7">0</b><b>2 kg</b><b>none</b><u>[]</u>';
  const double = (value) => [value, value];

  test.each([
    ['i || b', '0'],
    [['//b/@*'], ['x', '7']],
    [['xpath=count(//b)'], [3]],
    [[{ selector: '//b[@id]', value: { id: './@id' } }], [{ id: 'x' }]],
    [
      {
        selector: '//@data-n',
        value: { n: ':scope | number', id: '../@id', none: 'b', all: ['b'] },
      },
      { n: 7, id: 'x', none: null, all: [] },
    ],
    [{ selector: '//b', value: 'id' }, 'x'],
    [{ selector: '/', value: 'id' }, null],
    [{ selector: '//@data-n', value: Number }, 7],
    [{ selector: '//b/text()', value: (text) => text.data }, '0'],
    ['b | number || u', 0],
    ['u | json || b', '0'],
    ['q || i', null],
    [['q || b@id || b'], ['x']],
    [['q || q'], []],
    [['b | number'], [0, 2]],
    [{ selector: 'b', value: Number }, 0],
    [[{ selector: 'b', value: Number }], [0, NaN, NaN]],
    [{ selector: 'i || b@data-n', value: Number }, 7],
    [{ selector: 'q', value: Number }, null],
    [{ selector: 'b', value: String }, '0'],
    [{ selector: 'b | number', value: String }, '0'],
    [{ selector: 'b | number', value: 'data-n' }, 7],
    [{ selector: 'b', value: 'outerHTML' }, '<b id="x" data-n="7">0</b>'],
    [{ selector: 'i || b', value: 'id' }, 'x'],
    [{ selector: 'i || b', value: (element) => element.attribs.id }, 'x'],
    [{ selector: 'q || b || u', value: { id: '@id' } }, { id: 'x' }],
    [{ selector: 'i', transform: double }, ['', '']],
    [{ selector: 'b@title', transform: double }, null],
    [{ selector: 'b', value: Number, transform: double }, [0, 0]],
    [{ selector: 'b', value: () => null, transform: double }, null],
    [{ selector: 'b || u', transform: () => '' }, ''],
    [[{ selector: 'b | number', transform: (number) => number || null }], [null, 2]],
    [[{ selector: 'b', value: { id: '@id' }, transform: ({ id }) => id }], ['x', null, null]],
  ])('%j', (field, value) => {
    expect(valueIn(markup, field)).toEqual(value);
  });
});

test('ignore may call a custom function', () => {
  const functions = {
    marked() {
      return 'x' in this.node.attribs;
    },
  };
  expect(valueIn('<p>a<b x>b</b><b>c</b>', 'p', { ignore: ':marked', functions })).toBe('ac');
});

describe.each(['value', 'transform'])('an error thrown by %s', (key) => {
  function caught(thrown) {
    const fail = () => {
      throw thrown;
    };
    try {
      valueIn('<p><b>', [{ selector: 'p', value: { price: { selector: 'b', [key]: fail } } }]);
    } catch (error) {
      return error;
    }
  }

  test('names its field once, and is still the same error', () => {
    const error = new RangeError('Too dear');
    expect([caught(error), caught(error)].every((one) => one === error)).toBe(true);
    expect(error.message).toBe('Field "field.price": Too dear');
    expect(error.stack).toContain(error.message);
  });

  test.each(['stop', null, Object.freeze(new Error('Frozen'))])('passes as it is: %s', (thrown) => {
    expect(caught(thrown)).toBe(thrown);
  });
});

test('a tree of any depth overflows no stack', () => {
  const depth = 15_000;
  const reply = {};
  reply.next = { selector: '> b', value: reply };
  const top = parseDocument(`${'<b>'.repeat(depth)}x`);
  const { thread, markup, text } = extract(
    { thread: { selector: 'b', value: reply }, markup: 'b@outerHTML', text: 'b@textContent' },
    top,
  );
  let length = 0;
  for (let record = thread; record; record = record.next) length++;
  expect([length, markup.length, text]).toEqual([depth, depth * '<b></b>'.length + 1, 'x']);
});

describe('a reader', () => {
  test('counts the records that have each field', () => {
    const reader = new ShapeReader(
      new Map([
        ['b', 'b'],
        ['1', ['i']],
      ]),
      {},
    );
    const { children } = parseDocument('<p><b></b></p><p><b>x</b></p><p></p>');
    expect(children.map((record) => reader.values(record))).toEqual([
      ['', []],
      ['x', []],
      [null, []],
    ]);
    expect(reader).toMatchObject({ keys: ['b', '1'], count: 3, found: [2, 0] });
  });

  test('sees a changed tree once it has been told to forget', () => {
    const reader = new ShapeReader({ text: '@textContent', note: '~ u' }, {});
    const [record, ...others] = parseDocument(`<p><b>old</b></p>${'<i></i>'.repeat(200)}`).children;
    expect(reader.record(record)).toEqual({ text: 'old', note: null });
    record.firstChild.firstChild.data = 'new';
    others.at(-1).name = 'u';
    reader.forget();
    expect(reader.record(record)).toEqual({ text: 'new', note: '' });
  });

  test('reads a record from an attribute or a text, which extract refuses', () => {
    const tree = parseDocument('<p id="a"> b </p>');
    const reader = new ShapeReader({ text: ':scope' }, {});
    const nodes = select('//@id | //text()', tree);
    expect(nodes.map((node) => reader.values(node))).toEqual([['a'], ['b']]);
    expect(() => extract({ text: ':scope' }, nodes[1])).toThrow('The context must be');
  });

  test('lists a shape at each place where it is nested', () => {
    const value = { text: 'b' };
    value.up = { selector: 'parent::*', value };
    const shape = { one: { selector: 'i', value }, other: { selector: 'u', value } };
    const chainOf = (use) => (use.parent ? `${chainOf(use.parent)} ${use.text}` : use.text);
    const texts = new ShapeReader(shape, {}).uses().filter(({ text }) => text === 'b');
    expect(texts.map(chainOf)).toEqual(['i b', 'i parent::* b', 'u b', 'u parent::* b']);
  });

  test('cuts the list short for shapes that all hold each other', () => {
    const shapes = Array.from({ length: 12 }, () => ({}));
    for (const shape of shapes) {
      shapes.forEach((value, place) => (shape[place] = { selector: '> b', value }));
    }
    expect(new ShapeReader(shapes[0], {}).uses().at(-1).reads).toBe('callback');
  });

  test('says what its shape looks at', () => {
    const value = { c: '::next-text | number', d: { selector: 'u', value: () => {} } };
    const shape = { a: 'img@src || @innerHTML', b: [{ selector: 'p', value }] };
    const uses = new ShapeReader(shape, { ignore: 'sup' }).uses();
    expect(uses).toMatchObject([
      { field: 'a', text: 'img', reads: 'attribute', attribute: 'src', usesBase: true },
      { field: 'a', text: null, reads: 'subtree', usesBase: false },
      { field: 'b', text: 'p', reads: 'record', parent: null },
      { field: 'b.c', text: null, reads: 'next-text', usesLanguage: true, parent: uses[2] },
      { field: 'b.d', text: 'u', reads: 'callback', usesLanguage: false },
      { field: '', text: 'sup', reads: 'ignore' },
    ]);
  });
});
