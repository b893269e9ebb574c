// saxes is the oracle: for what is well-formed, and for the tree.

import { LocatedError, walk } from '@joyquery/reader';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { runs } from '../../test-kit/arbitraries.js';
import { utf16be } from '../../test-kit/encodings.js';
import { cutAt, readAsItComes } from './kit/read.js';

const pick = (...choices) => fc.constantFrom(...choices);
const some = (part, maxLength) =>
  fc.array(part, { maxLength, size: 'max' }).map((texts) => texts.join(''));

const CHARACTERS = [...'a] \t\n\r>=/é\u0085\ufeff\ufffd日😀', '\r\n', 'a longer run of letters'];
const REFERENCES = [
  '&amp;',
  '&lt;',
  '&gt;',
  '&quot;',
  '&apos;',
  '&#9;',
  '&#13;',
  '&#xe9;',
  '&#x1F600;',
];
const text = some(pick(...CHARACTERS, ...REFERENCES), 5).map((one) => one.replaceAll(']]>', ']>'));
const raw = some(pick(...CHARACTERS, '&', '<a>', '"'), 4);
const space = pick('', '', ' ', '\r\n\t');

const attributes = fc
  .uniqueArray(
    fc.tuple(pick('a', 'B', 'p:a', 'é-1', '__proto__', 'xml:lang'), space, pick('"', "'"), text),
    { selector: ([name]) => name, maxLength: 3 },
  )
  .map((all) =>
    all.map(([name, gap, quote, value]) => ` ${name}${gap}=${gap}${quote}${value}${quote}`),
  )
  .map((all) => all.join(''));
const declarations = pick('', '', ' xmlns="urn:a"', ' xmlns=""', " xmlns:p='urn:b'");
const misc = fc.oneof(
  raw.map((data) => `<!--${data}-->`),
  raw.map((data) => `<?pi ${data}?>`),
);
const { content } = fc.letrec((tie) => ({
  content: some(
    fc.oneof(
      { maxDepth: 3 },
      text.map((one) => `${one}.`),
      misc,
      raw.map((data) => `<![CDATA[${data.replaceAll('>', '')}]]>`),
      tie('element'),
      tie('element'),
    ),
    4,
  ),
  element: fc
    .tuple(
      pick('a', 'ab', 'A', 'p:a', '日本', '_.-9'),
      attributes,
      declarations,
      space,
      tie('content'),
    )
    .map(([name, written, declared, gap, inside]) => {
      const start = `<${name}${written}${declared}${gap}`;
      return inside ? `${start}>${inside}</${name}${gap}>` : `${start}/>`;
    }),
}));
const documents = fc
  .tuple(
    pick('', '<?xml version="1.0" standalone="yes" ?>'),
    some(fc.oneof(space, misc), 2),
    content,
  )
  .map(
    ([declaration, outside, inside]) =>
      `${declaration}${outside}<r xmlns:p="urn:p">${inside}</r>${outside}`,
  );
const cuts = fc.array(fc.nat(5000), { maxLength: 20, size: 'max' });

function eventsBySaxes(markup, xmlns = true) {
  const events = [];
  const parser = new SaxesParser({ xmlns });
  let depth = 0;
  parser.on('opentag', ({ name, uri, local, attributes }) => {
    const written = Object.values(attributes).map((one) => [one.name, one.uri || null, one.value]);
    events.push([name, uri || null, local, written]);
    depth++;
  });
  parser.on('closetag', () => events.push(['end', --depth]));
  parser.on('text', (data) => depth > 0 && data && events.push(['#text', data]));
  parser.on('cdata', (data) => data && events.push(['#cdata-section', data]));
  parser.on('comment', (data) => events.push(['#comment', data]));
  parser.on('processinginstruction', ({ target, body }) => events.push([target, body]));
  parser.write(markup).close();
  // An empty CDATA section makes no node, so the texts around it are one.
  return events.reduce((joined, event) => {
    if (event[0] === '#text' && joined.at(-1)[0] === '#text') joined.at(-1)[1] += event[1];
    else joined.push(event);
    return joined;
  }, []);
}

function eventsOf(document) {
  let depth = 0;
  return document.childNodes
    .flatMap((top) => [...walk(top)])
    .map(({ node, isEnd }) => {
      if (isEnd) return ['end', --depth];
      if (node.nodeType !== 1) return [node.nodeName, node.data];
      depth++;
      const written = node.attributes.map((one) => [one.name, one.namespaceURI, one.value]);
      return [node.name, node.namespaceURI, node.localName, written];
    });
}

const readStrictly = (chunks) => readAsItComes(chunks, { syntax: 'xml', isStrict: true });

test("the tree of a well-formed file is saxes's, wherever the chunks end", async () => {
  const forms = pick('bytes', 'bytes', 'strings', 'UTF-16');
  const property = fc.asyncProperty(documents, cuts, forms, async (markup, ends, form) => {
    const bytes = form === 'bytes' ? Buffer.from(markup) : utf16be(`\ufeff${markup}`);
    const strings = () =>
      cutAt(
        Uint16Array.from(markup.split(''), (unit) => unit.charCodeAt(0)),
        ends,
      );
    const chunks =
      form === 'strings'
        ? strings().map((units) => String.fromCharCode(...units))
        : cutAt(bytes, ends);
    expect(eventsOf(await readStrictly(chunks))).toEqual(eventsBySaxes(markup));
  });
  await fc.assert(property, runs(100));
});

test('a damaged file is refused if saxes refuses it, at one place wherever the chunks end', async () => {
  const noise = pick(
    ...'<>&;"\'/=#!?]-1 \0\r\uffff×',
    '<!--',
    '-->',
    '<![CDATA[',
    ']]>',
    '</a>',
    '',
  );
  const edits = fc.array(fc.tuple(fc.nat(5000), fc.nat(2), noise), { minLength: 1, maxLength: 2 });
  const verdictOn = (chunks) =>
    readStrictly(chunks).then(
      () => 'well-formed',
      (error) => (error instanceof LocatedError ? error.message : Promise.reject(error)),
    );
  const verdicts = new Set();
  const property = fc.asyncProperty(documents, edits, cuts, async (sound, changes, ends) => {
    const characters = [...sound];
    for (const [at, removed, added] of changes)
      characters.splice(at % characters.length, removed, added);
    const markup = characters.join('');
    const verdict = await verdictOn([Buffer.from(markup)]);
    expect(await verdictOn(cutAt(Buffer.from(markup), ends))).toBe(verdict);
    // Without namespaces saxes minds no prefix. It takes `<?a?b?>`, and zeros at the start are UTF-16.
    if (/prefix/.test(verdict) || /<\?[^\s?]*\?[^>]|^.?\0/s.test(markup)) return;
    const bySaxes = () => eventsBySaxes(markup, false);
    if (verdict === 'well-formed') bySaxes();
    else expect(bySaxes).toThrow();
    verdicts.add(verdict === 'well-formed');
  });
  await fc.assert(property, runs(150));
  expect(verdicts.size).toBe(2);
});
