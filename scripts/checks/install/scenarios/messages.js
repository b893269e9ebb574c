// How a user can tell that joyquery is there, and what `fallback` does with a refused selector.

import { deepEqual, doesNotMatch, equal, match, ok, throws } from 'node:assert/strict';
import { ids } from '../../../../packages/test-kit/documents.js';
import { METHODS } from './scenario.js';

const BODY = '<p id="a" class="1"></p><iframe srcdoc="a"></iframe>';

/** Browsers refuse the number without quotes. */
const LOOSE = '[class=1]';

function warningsOf(action) {
  const [warnings, { warn }] = [[], console];
  console.warn = (message) => warnings.push(message);
  try {
    action();
  } finally {
    console.warn = warn;
  }
  return warnings;
}

/** Makes the host's own engine take `LOOSE` and nothing else, which not every version does. */
function withLooseEngine({ document }, check) {
  let owner = document.body;
  while (!Object.hasOwn(owner, 'matches')) owner = Object.getPrototypeOf(owner);
  const { matches } = owner;
  owner.matches = (selector) => {
    if (!/^\[class=\d+]$/.test(selector)) throw new Error('Refused by the host');
    return selector === LOOSE;
  };
  try {
    check();
  } finally {
    owner.matches = matches;
  }
}

export const MESSAGE_SCENARIOS = [
  [
    'names joyquery in every error, and escapes control characters',
    ({ installed }) => {
      const { body } = installed().document;
      for (const name of METHODS) {
        throws(() => body[name](LOOSE), /\(joyquery\).*JOYQUERY_FALLBACK=1/s);
        throws(() => body[name](), /\(joyquery\)/);
        throws(() => body[name](Symbol()), /\(joyquery\)/);
      }
      throws(
        () => body.matches('\x1b[2J'),
        ({ message }) => !message.split('\n')[0].includes('\x1b'),
      );
    },
  ],
  [
    'falls back on the host for a refused selector, and warns once for each',
    ({ open, install }) => {
      const window = open(BODY);
      const p = window.document.getElementById('a');
      withLooseEngine(window, () => {
        const undo = install(window, { fallback: true });
        const warnings = warningsOf(() => {
          deepEqual([p.matches(LOOSE), p.matches(LOOSE), p.matches('p')], [true, true, true]);
          throws(() => p.matches('p,'), { name: 'SyntaxError', message: /refuses it too/ });
        });
        equal(warnings.length, 1);
        match(warnings[0], /^joyquery: .*\[class=1]/);

        const flood = warningsOf(() => {
          for (let id = 2; id < 100; id++) equal(p.matches(`[class=${id}]`), false);
        });
        ok(flood.length < 30);
        doesNotMatch(flood[0], /not reported/);
        match(flood.at(-1), /not reported/);
        undo();
      });
    },
  ],
  [
    "falls back on the host's real engine, with every method",
    ({ open, install }) => {
      function answers({ document }) {
        const p = document.getElementById('a');
        return [
          () => ids(document.querySelectorAll(LOOSE)),
          () => document.querySelector(LOOSE)?.id,
          () => p.matches(LOOSE),
          () => p.closest(LOOSE)?.id,
        ].map((ask) => {
          try {
            return ask();
          } catch {
            return 'refused';
          }
        });
      }
      const own = answers(open(BODY));
      const window = open(BODY);
      install(window, { fallback: true });
      const warnings = warningsOf(() => deepEqual(answers(window), own));
      equal(warnings.length, Number(own.some((answer) => answer !== 'refused')));
    },
  ],
];
