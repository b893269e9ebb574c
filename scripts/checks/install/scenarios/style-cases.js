// Computed styles. browser-cases.js describes a case.

import { WITH_CASCADE } from './scenario.js';

/** For each property, the names of the elements on which a rule has set it to 1px. */
function styledElements(document, expected) {
  const elements = [...document.querySelectorAll('html, body, div, p, b')];
  const has = (property) => (one) => document.defaultView.getComputedStyle(one)[property] === '1px';
  const namesWith = (property) => elements.filter(has(property)).map(({ localName }) => localName);
  return Object.fromEntries(Object.keys(expected).map((one) => [one, namesWith(one).join(' ')]));
}

const TREE = '<div><p title="&"><b class="&:scope"></b></p></div>';

export const STYLE_CASES = [
  {
    name: 'takes :scope in a style sheet for the root element',
    body: String.raw`<style>
      :scope { left: 1px }
      :scope p, :scope > b { top: 1px }
      div:not(:scope), :scope > body { right: 1px }
      :scope [title="&"], :scope .\&\:scope { bottom: 1px }
    </style>${TREE}`,
    observe: styledElements,
    expected: { left: 'html', top: 'p', right: 'body div', bottom: 'p b' },
    hosts: WITH_CASCADE,
  },
  {
    name: 'takes & in a style sheet for the root element',
    body: `<style>& { left: 1px } & p, & > b { top: 1px }</style>${TREE}`,
    observe: styledElements,
    expected: { left: 'html', top: 'p' },
    // happy-dom's parser drops these rules.
    hosts: ['jsdom'],
  },
];
