// `getComputedStyle` after `install`.

import { deepEqual, ok } from 'node:assert/strict';
import { adminPage, adminSheet } from '../../../bench/programs/inputs.js';
import { elementsOf } from '../../../../packages/test-kit/documents.js';
import { WITH_CASCADE } from './scenario.js';

const SHEET = String.raw`
  @font-face { font-family: a }
  @media screen { .a { top: 1px } }
  p { left: 1px }
  q, div > .b, #c { left: 2px }
  .md\:w-1\/2 { left: 3px }
  [title="a, .b"] { left: 4px }
  p:hover, p::before { left: 5px }
  b, b::after { left: 9px }
  #c.a { right: 1px }
`;
const BODY = `<style>${SHEET}</style><div><p></p></div>`;

/** A sample, since a host's own engine takes long over each element. */
function sampledStyles(window) {
  const sample = elementsOf(window.document.body).filter((_, place) => place % 50 === 1);
  return sample.map((element) => {
    const style = window.getComputedStyle(element);
    const names = Array.from({ length: style.length }, (_, place) => style.item(place));
    return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
  });
}

export const CASCADE_SCENARIOS = [
  [
    'computes styles as an element changes, and after it is undone',
    ({ open, install }) => {
      const window = open(BODY);
      const undo = install(window);
      const p = window.document.querySelector('p');
      function styleWith(name, value) {
        p.setAttribute(name, value);
        const { left, right, top } = window.getComputedStyle(p);
        return [left, right, top].map((length) => parseInt(length) || 0);
      }
      deepEqual(styleWith('class', ''), [1, 0, 0]);
      deepEqual(styleWith('class', 'a b'), [2, 0, 1]);
      deepEqual(styleWith('class', 'a'), [1, 0, 1]);
      deepEqual(styleWith('id', 'c'), [2, 1, 1]);
      undo();
      deepEqual(styleWith('id', 'd'), [1, 0, 1]);
    },
    WITH_CASCADE,
  ],
  [
    'computes the styles that the host does, in a shadow tree too',
    ({ open, install }) => {
      function styles(prepare) {
        const window = open(
          `${BODY}<p class="md:w-1/2"></p><p title="a, .b"></p><p class="A"><b></b></p>`,
        );
        const shadowRoot = window.document.querySelector('div').attachShadow({ mode: 'open' });
        shadowRoot.innerHTML =
          '<style>:host { left: 6px } :host > b { left: 7px } i { left: 8px }</style><b></b><i></i>';
        prepare(window);
        const elements = [window.document.body, shadowRoot].flatMap(elementsOf);
        return elements.map((element) => window.getComputedStyle(element).left);
      }
      deepEqual(
        styles(install),
        styles(() => {}),
      );
    },
    WITH_CASCADE,
  ],
  [
    'leaves the meaning of :scope and & inside another rule to the host',
    ({ open, install }) => {
      function styles(prepare) {
        const window = open(`<style>
          @scope (div) { :scope { left: 1px } :scope > p { left: 2px } }
          div { & b { left: 3px } }
        </style><div><p></p></div><p><b></b></p>`);
        prepare(window);
        return elementsOf(window.document).map((element) => window.getComputedStyle(element).left);
      }
      deepEqual(
        styles(install),
        styles(() => {}),
      );
    },
    WITH_CASCADE,
  ],
];

export const REAL_SHEET_SCENARIO = [
  'computes the styles that the host does, with a real sheet',
  ({ open, install }) => {
    const body = `<style>${adminSheet()}</style>${adminPage().match(/<body.*?>(.*)<\/body>/s)[1]}`;
    const own = sampledStyles(open(body));
    const window = open(body);
    install(window);
    deepEqual(sampledStyles(window), own);
    ok(own.some(({ display }) => display === 'flex'));
  },
  WITH_CASCADE,
];
