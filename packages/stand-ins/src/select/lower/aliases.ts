// The pseudo-classes that css-select defines by a selector. The form of each matters as well as its
// meaning: under a context, every nested list is anchored there.

import type { Version } from '../version';

const FIELDS = 'input, select, textarea';
const CONTROLS = `button, ${FIELDS}, optgroup, option`;
const TOGGLED = ':is(input[type=checkbox], input[type=radio])[checked]';
const TEXT_TYPES = 'date datetime-local email month number password search tel text time url week';
const TEXT_INPUT = `input:is(${TEXT_TYPES.split(' ')
  .map((type) => `[type=${type} i]`)
  .join()})`;
const BY_TYPE = ['checkbox', 'file', 'image', 'password', 'radio', 'reset', 'submit'];

const COMMON = {
  ...Object.fromEntries(BY_TYPE.map((type) => [type, `[type=${type}]`])),
  'any-link': ':is(a, area, link)[href]',
  button: ':is(button, input[type=button])',
  disabled:
    `:is(:is(${CONTROLS})[disabled], optgroup[disabled] > option, ` +
    'fieldset[disabled]:not(fieldset[disabled] legend:first-of-type *))',
  header: ':is(h1, h2, h3, h4, h5, h6)',
  input: `:is(button, ${FIELDS})`,
  link: ':any-link:not(:visited)',
  optional: `:is(${FIELDS}):not([required])`,
  parent: ':not(:empty)',
  required: `:is(${FIELDS})[required]`,
  selected:
    'option:is([selected], select:not([multiple]):not(:has(> option[selected])) > :first-of-type)',
  text: 'input:is([type=text], :not([type!=""]))',
};

export const ALIASES: Record<Version, Readonly<Record<string, string>>> = {
  5: Object.freeze({
    ...COMMON,
    checked: `:is(${TOGGLED}, option:selected)`,
    enabled: ':not(:disabled)',
  }),
  7: Object.freeze({
    ...COMMON,
    checked: `:is(${TOGGLED}, :selected)`,
    enabled: `:is(${CONTROLS}, fieldset):not(:disabled)`,
    'read-only': `[readonly]:is(textarea, ${TEXT_INPUT})`,
    'read-write': `:not([readonly]):is(textarea, ${TEXT_INPUT})`,
  }),
};
