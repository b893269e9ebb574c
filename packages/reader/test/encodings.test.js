import { BOM, latin1, utf16be, utf16le } from '../../test-kit/encodings.js';
import { quietly, read, refused, warned } from './kit/read.js';

const TEXT = 'café\nnaïve';
const P = `<p>${TEXT}</p>`;
const meta = (label) => `<meta charset="${label}">`;
const declaration = (label) => `<?xml version="1.0" encoding="${label}"?>`;

function utf32(order, text) {
  const bytes = Buffer.alloc(4 * [...text].length);
  [...text].forEach((one, place) => bytes[`writeUInt32${order}`](one.codePointAt(0), 4 * place));
  return bytes;
}

/** By file name: the bytes, and their text where that is not `TEXT`. */
const READ = {
  'utf-8.html': [P],
  'utf-8.xml': [P],
  'bom.html': [BOM + P],
  'bom.xml': [BOM + declaration('UTF-8') + P],
  'bom-over-meta.html': [BOM + meta('windows-1251') + P],
  'utf-16le.html': [utf16le(BOM + meta('utf-8') + P)],
  'utf-16be.html': [utf16be(BOM + P)],
  'utf-16le.xml': [utf16le(BOM + declaration('UTF-16') + P)],
  'utf-16be-without-bom.xml': [utf16be(declaration('UTF-16') + P)],
  'utf-16le-without-bom.html': [utf16le(P)],
  'not-really-utf-16.html': [meta('utf-16') + P],
  'utf-32le.html': [utf32('LE', `${BOM}<p>é😀</p>`), 'é😀'],
  'utf-32be.xml': [utf32('BE', BOM + declaration('UTF-32') + P)],
  'replacement-character.xml': [utf16le(`${BOM}<p>\ufffd😀</p>`), '\ufffd😀'],
  'empty-charset.html': [`<meta http-equiv="Content-Type" content="text/html; charset=">${P}`],
  'meta-in-comment.html': [`<!-- ${meta('gbk')} --><a b='${meta('gbk')}'></a>${P}`],
  'iso-2022-jp.xml': [`${declaration('ISO-2022-JP')}<p>\x1b$BF|\x1b(B</p>`, '日'],
  'chance-comes-first.xml': [latin1('<p>Gru\xdf\x93 f\xfcr \xe4</p>'), 'Gruß“ für ä'],
  'undeclared.html': [latin1('<p>\x80 caf\xe9 \x93</p>'), '€ café “'],
  'undeclared.xml': [latin1('<p>\x80 caf\xe9</p>'), '€ café'],
  'utf-8-by-chance.xml': [latin1('<p>\x84Gru\xdf\x93</p>'), '„Gruß“'],
  'latin-1.xml': [latin1(declaration('iso-8859-1') + P)],
  'windows-1251.html': [latin1(`${meta('windows-1251')}<p>\xe4\xe0</p>`), 'да'],
  'koi8-r.xml': [latin1(`${declaration('KOI8-R')}<p>\xc4\xc1</p>`), 'да'],
  'declaration.html': [latin1(`${declaration('KOI8-R')}<p>\xc4\xc1</p>`), 'да'],
  'shift-jis.html': [
    latin1('<META HTTP-EQUIV=Content-Type CONTENT="text/html; CHARSET=Shift_JIS"><P>\x93\xfa'),
    '日',
  ],
  'late-meta.html': [latin1(`<!--${' '.repeat(1100)}-->${meta('gbk')}<p>\xd6\xd0`), '中'],
  'crlf.html': [P.replace('\n', '\r\n')],
  'cr.html': [P.replace('\n', '\r')],
  'crlf.xml': [P.replace('\n', '\r\n')],
  'cr.xml': [P.replace('\n', '\r')],
};

const DOUBTED = {
  'stray-byte.html': [
    latin1(`${meta('utf-8')}\n<p>caf\xe9`),
    'caf\ufffd',
    'is marked as UTF-8, but has bytes that are not, the first at 2:7',
  ],
  'cut-character.html': [latin1('<p>\xc3\xa9\xc3\xa8\xc3'), 'éè\ufffd', 'is marked as UTF-8'],
  'mixed.xml': [latin1('<p>\xc3\xa9\xc3\xa8 \x93</p>'), 'éè “', 'repaired XML, first at 1:7'],
  'mislabelled.html': [`${meta('latin1')}<p>é`, 'Ã©', 'looks like UTF-8'],
  'mislabelled.xml': [`${declaration('latin1')}<p>é</p>`, 'Ã©', 'looks like UTF-8'],
  'unknown.xml': [
    declaration('klingon') + P,
    TEXT,
    'the encoding "klingon", declared at 1:21, is unknown',
  ],
  'unknown-meta.html': [
    `\n${meta('klingon')}${P}`,
    TEXT,
    'the encoding "klingon", declared at 2:1,',
  ],
  'misspelt.html': [latin1(declaration('latin-1') + P), TEXT, 'the encoding "latin-1"'],
  'unicode.xml': [
    declaration('unicode') + P,
    TEXT,
    'the encoding "unicode", declared at 1:21, does not fit',
  ],
  'not-really-utf-16.xml': [declaration('utf-16') + P, TEXT, 'the encoding "utf-16"'],
  'not-really-utf-32.xml': [declaration('UTF-32') + P, TEXT, 'the encoding "UTF-32"'],
  'iso-2022-kr.html': [meta('iso-2022-kr') + P, TEXT, 'the encoding "iso-2022-kr"'],
};

const REFUSED = {
  'stray-byte.xml': [latin1(`${declaration('EUC-JP')}\n<p>caf\xe9</p>`), '2:7: is marked as EUC'],
  'half-a-pair.xml': [utf16le(`${BOM}<p>a\ud800b</p>`), '1:5: is marked as UTF-16LE'],
  'no-character.xml': [utf32('LE', `${BOM}<p>\ud800</p>`), '1:4: is marked as UTF-32LE'],
};

const textOf = (name, bytes, options) => read(bytes, 'p', 'textContent', { name, ...options });

test.each(Object.entries(READ))('%s is read', async (name, [bytes, text = TEXT]) => {
  expect(await textOf(name, bytes)).toEqual(quietly(text));
});

test.each(Object.entries(DOUBTED))('%s gets a warning', async (name, [bytes, text, warning]) => {
  expect(await textOf(name, bytes)).toEqual(warned(text, warning));
});

test.each(Object.entries(REFUSED))('%s is refused', async (name, [bytes, message]) => {
  expect(await textOf(name, bytes)).toEqual(refused(message));
});

describe('the encoding option', () => {
  const YES = '<p>\xe4\xe0</p>';
  const FILES = {
    'undeclared.html': latin1(YES),
    'undeclared.xml': latin1(YES),
    'meta.html': latin1(meta('utf-8') + YES),
    'late-meta.html': latin1(`<!--${' '.repeat(1100)}-->${meta('gbk')}${YES}`),
    'declared.xml': latin1(declaration('klingon') + YES),
    'bom.html': `${BOM}<p>да</p>`,
    'bom.xml': utf16be(`${BOM}<p>да</p>`),
  };

  test.each(Object.entries(FILES))(
    'overrules all but a byte-order mark: %s',
    async (name, bytes) => {
      expect(await textOf(name, bytes, { encoding: 'CP1251' })).toEqual(quietly('да'));
    },
  );

  test('is passed over if it is unknown', async () => {
    expect(await textOf('a.xml', P, { encoding: 'x' })).toEqual(
      warned(TEXT, 'the encoding "x" is unknown'),
    );
  });
});
