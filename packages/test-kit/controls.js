// Random forms whose controls have constraints, with values at and around the limits.

import fc from 'fast-check';

const pick = (...choices) => fc.constantFrom(...choices);
const words = (text) => text.split(' ');

/** By type: texts for `value`, `min` and `max`, and for `step`. */
const NUMERIC = {
  number: ['0 1 -1 2.5 0.3 10 1e1 .5 5. +1 1e400 x 1000000000.01 -0', '2 0.1 0.01 any ANY 0 -1 x'],
  range: ['0 5 200 -3 2.5 x', '2 any 1000'],
  date: [
    '2020-02-29 2021-02-29 2020-03-01 2020-03-08 0000-01-01 0050-01-01 12020-01-01 2020-3-1',
    '7 2 1.5 0.2 any',
  ],
  month: ['2020-01 2020-03 2020-13 1969-11 2021-01 0000-05', '2 12 1.5 any'],
  week: ['2020-W53 2021-W53 2021-W01 2021-W03 1970-W01 2020-W00 2020-w10', '2 3 any'],
  time: [
    '00:00 09:30 23:59 24:00 12:00:30 12:00:30.5 12:00:30.5555 9:30',
    '1 30 0.5 0.0001 3600 any',
  ],
  'datetime-local': [
    '2020-01-01T00:00 2020-01-01T10:30:15 2020-01-02_10:30 2019-12-31T23:59 2020-01-01',
    '1 3600 any',
  ],
};

const TEXTS = {
  text: 'abc ABC 12 _ a&#10;b &#10; é',
  email: 'a@b a@b.c _a@b_ a@ a@-b a@b..c a@b,c@d a@b,_c@d a@b, , a_b@c é@b',
  url: 'http://a _http://a_ a:b //a http:// abc _',
  password: 'abc 12',
  unknown: 'abc 12',
};

const PATTERNS = words('[a-z]+ \\d+ a|abc [ a)(b \\p{Ll} [a-z-]+ .*@b');

/** An underscore stands for a space. */
const attribute = (name, values) =>
  fc.oneof(pick(''), pick(...values.map((value) => ` ${name}="${value.replaceAll('_', ' ')}"`)));

const flags = (names) =>
  fc.subarray(words(names), { maxLength: 2 }).map((set) => set.map((name) => ` ${name}`).join(''));

const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? pick(part) : part)))
    .map((texts) => texts.join(''));

const common = join(
  pick('', ' required=""'),
  pick('', '', '', '', '', ' disabled=""', ' readonly=""', ' form="f"', ' form="none"'),
);

const numeric = fc.oneof(
  ...Object.entries(NUMERIC).map(([type, [values, steps]]) =>
    join(
      `<input type="${type}"`,
      ...words('min max').map((name) => attribute(name, words(values))),
      attribute('step', words(steps)),
      fc.oneof(
        attribute('value', words(values)),
        attribute('value', words(values)).filter(Boolean),
      ),
      common,
      '>',
    ),
  ),
);

const textual = fc.oneof(
  ...Object.entries(TEXTS).map(([type, values]) =>
    join(
      `<input type="${type}"`,
      flags('multiple="" minlength="5" maxlength="1" min="20"'),
      attribute('pattern', ['', ...PATTERNS]),
      attribute('value', words(values)),
      common,
      '>',
    ),
  ),
);

const other = join(
  '<input',
  pick(
    ...words('radio radio radio checkbox file hidden submit image reset button color').map(
      (type) => ` type="${type}"`,
    ),
  ),
  attribute('name', ['r', 'r', 's']),
  pick('', '', ' checked=""'),
  common,
  '>',
);

const option = join(
  '<option',
  flags('value="" selected="" disabled=""'),
  pick('></option>', '> </option>', '>t</option>'),
);

const select = join(
  '<select',
  flags('multiple="" size="2"'),
  common,
  '>',
  fc.oneof(pick(''), option, option, join('<optgroup>', option, '</optgroup>')),
  fc.oneof(pick(''), option),
  '</select>',
);

const control = fc.oneof(
  numeric,
  numeric,
  textual,
  other,
  select,
  join('<textarea', common, pick('>', '>t', '> '), '</textarea>'),
  join('<button', attribute('type', words('reset button x')), common, '></button>'),
  pick('<output></output>', '<object></object>'),
);

const some = (part, maxLength) => fc.array(part, { maxLength }).map((texts) => texts.join(''));

const group = fc.oneof(
  control,
  control,
  join(
    '<fieldset',
    pick('>', '>', ' disabled="">'),
    '<legend>',
    some(control, 1),
    '</legend>',
    some(control, 2),
    '</fieldset>',
  ),
  join('<datalist><span>', numeric, '</span></datalist>'),
);

export const forms = join(
  '<form id="f">',
  some(group, 3),
  '</form>',
  some(group, 4),
  '<fieldset><form>',
  some(group, 3),
  '</form></fieldset>',
);
