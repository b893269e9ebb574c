import { BOM, latin1, utf16be, utf16le } from '../../test-kit/encodings.js';
import { quietly, refused, searchEach } from './kit/search-each.js';

const TEXT = 'café\nnaïve';
const P = `<p>${TEXT}</p>`;
const meta = (label) => `<meta charset="${label}">`;
const declaration = (label) => `<?xml version="1.0" encoding="${label}"?>`;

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
  'not-really-utf-16.xml': [declaration('utf-16') + P],
  'undeclared.html': [latin1('<p>\x80 caf\xe9 \x93</p>'), '€ café “'],
  'undeclared.xml': [latin1('<p>\x80 caf\xe9</p>'), '€ café'],
  'utf-8-by-chance.xml': [latin1('<p>\x84Gru\xdf\x93</p>'), '„Gruß“'],
  'unknown-meta.html': [meta('klingon') + P],
  'latin-1.xml': [latin1(declaration('iso-8859-1') + P)],
  'windows-1251.html': [latin1(`${meta('windows-1251')}<p>\xe4\xe0</p>`), 'да'],
  'koi8-r.xml': [latin1(`${declaration('KOI8-R')}<p>\xc4\xc1</p>`), 'да'],
  'declaration.html': [latin1(`${declaration('KOI8-R')}<p>\xc4\xc1</p>`), 'да'],
  'shift-jis.html': [
    latin1('<META HTTP-EQUIV=Content-Type CONTENT="text/html; CHARSET=Shift_JIS"><P>\x93\xfa'),
    '日',
  ],
  'late-meta.html': [latin1(`<!--${' '.repeat(2000)}-->${meta('gbk')}<p>\xd6\xd0`), '中'],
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
};

const REFUSED = {
  'stray-byte.xml': [latin1(`${declaration('EUC-JP')}\n<p>caf\xe9</p>`), ':2:7: is marked as EUC'],
  'unknown.xml': [declaration('klingon') + P, 'the unknown encoding "klingon"'],
  'iso-2022-kr.html': [meta('iso-2022-kr') + P, 'an encoding that browsers refuse'],
  'utf-32.html': [latin1('\xff\xfe\0\0<\0\0\0'), 'is in UTF-32'],
};

const cases = Object.entries({ ...READ, ...DOUBTED, ...REFUSED });
const resultOf = searchEach(Object.fromEntries(cases.map(([name, [bytes]]) => [name, bytes])), 'p');

test.each(Object.entries(READ))('%s is read', (name, [, text = TEXT]) => {
  expect(resultOf(name, 'text')).toEqual(quietly(text));
});

test.each(Object.entries(DOUBTED))('%s is read with a warning', (name, [, text, warning]) => {
  expect(resultOf(name, 'text')).toEqual({
    found: [text],
    reports: [expect.stringContaining(`warning: ${name}: ${warning}`)],
  });
});

test.each(Object.entries(REFUSED))('%s is refused', (name, [, message]) => {
  expect(resultOf(name, 'text')).toEqual(refused(message));
});

describe('--encoding', () => {
  const YES = '<p>\xe4\xe0</p>';
  const FILES = {
    'undeclared.html': latin1(YES),
    'undeclared.xml': latin1(YES),
    'meta.html': latin1(meta('utf-8') + YES),
    'late-meta.html': latin1(`<!--${' '.repeat(2000)}-->${meta('gbk')}${YES}`),
    'declared.xml': latin1(declaration('klingon') + YES),
    'bom.html': `${BOM}<p>да</p>`,
    'bom.xml': utf16be(`${BOM}<p>да</p>`),
  };
  const forced = searchEach(FILES, '--encoding', 'CP1251', 'p');

  test.each(Object.keys(FILES))('overrules all but a byte-order mark: %s', (name) => {
    expect(forced(name, 'text')).toEqual(quietly('да'));
  });
});
