// The commonest selectors are chains of names, classes, ids and `[a="v"]`. Such a chain is valid in
// every dialect, so one pattern can give its prefilter, and parsing can wait until that is not enough.

import { lowerCase } from '@joyquery/core';
import { CASELESS_ATTRIBUTES } from './lower/names';
import type { Prefilter } from './passes/prefilter';
import type { Test } from './plan';

const NAME = '[a-z_][\\w-]*';
const VALUE = `(?:"([^"\\\\\\0-\\x1f]*)"|'([^'\\\\\\0-\\x1f]*)'|(${NAME}))`;
const PART = new RegExp(
  `( *[>+~] *| +)?(?:([.#]?)(${NAME})|\\[(?!xmlns)(${NAME})(?:=${VALUE})?\\])`,
  'iy',
);

/** Too short to be past any limit. */
const MAX_LENGTH = 250;

const allOf = (tests: Test[]): Test => (tests.length === 1 ? tests[0] : { kind: 'and', tests });

function attributeTest(name: string, value: string | undefined): Test | null {
  if (value && CASELESS_ATTRIBUTES.has(lowerCase(name))) return null;
  const comparison = value === undefined ? 'present' : '=';
  return {
    kind: 'attribute',
    namespace: null,
    name,
    comparison,
    value: value ?? '',
    ignoresCase: false,
  };
}

/** `null` for any other selector. */
export function skim(selector: string, dialect: string): Prefilter | null {
  if (typeof selector !== 'string' || selector === '' || selector.length > MAX_LENGTH) return null;
  if (dialect !== 'css' && dialect !== 'joyquery' && dialect !== 'jquery') return null;
  let tests: Test[] | undefined;
  let lastCompound = 0;
  let hasName = false;
  for (PART.lastIndex = 0; PART.lastIndex < selector.length;) {
    const part = PART.exec(selector);
    if (part === null) return null;
    const mark = part[2];
    if (part[1] !== undefined) {
      if (tests === undefined) return null;
      lastCompound = tests.length;
    }
    if (mark === '' && tests !== undefined && tests.length > lastCompound) return null;
    hasName ||= mark === '';
    const test: Test | null =
      mark === undefined
        ? attributeTest(part[4], part[5] ?? part[6] ?? part[7])
        : { kind: mark === '' ? 'name' : mark === '.' ? 'class' : 'id', name: part[3] };
    if (test === null) return null;
    if (tests === undefined) tests = [test];
    else tests.push(test);
  }
  const required = allOf(tests!);
  return {
    test: lastCompound === 0 ? required : allOf(tests!.slice(lastCompound)),
    // To jQuery, a name in XML includes its prefix.
    isExact: lastCompound === 0 && !(hasName && dialect === 'jquery'),
    required,
  };
}
