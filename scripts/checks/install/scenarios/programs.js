// Unmodified programs on an installed window.

import { deepEqual, equal, ok } from 'node:assert/strict';
import { Readability } from '@mozilla/readability';
import { getByLabelText, getByRole, getByText, queryByRole } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import jQuery from 'jquery';
import { ids } from '../../../../packages/test-kit/documents.js';
import { WITH_CASCADE } from './scenario.js';

const FORM = `<style>.away { display: none }</style>
  <form><label>Name <input id="name"></label><input id="agree" type="checkbox">
  <button id="gone" class="away" type="button">Back</button><button id="off" disabled>Off</button>
  <button id="send" type="button">Send</button></form>`;

export const PROGRAM_SCENARIOS = [
  [
    'runs Testing Library and user-event',
    async ({ installed }) => {
      const { document } = installed(FORM);
      const { body } = document;
      equal(queryByRole(body, 'button', { name: 'Back' }), null);
      equal(getByText(body, 'Send'), getByRole(body, 'button', { name: 'Send' }));
      const user = userEvent.setup({ document, delay: null });
      await user.type(getByLabelText(body, 'Name'), 'Ada');
      await user.tab();
      await user.keyboard(' ');
      equal(document.querySelector('#name').value, 'Ada');
      equal(ids(document.querySelectorAll(':checked:focus')), 'agree');
    },
    WITH_CASCADE,
  ],
  [
    'runs jQuery, which takes over where a selector is refused',
    ({ installed }) => {
      const $ = jQuery(installed(FORM));
      equal(ids($('form > button:not(.away)')), 'off send');
      equal(ids($('button:contains(Off), :checkbox, button:last')), 'agree off send');
      equal(ids($('form').find('> :input[id!=off]:gt(0)')), 'gone send');
      equal(ids($('button:not(:first)')), 'off send');
      ok($('#off').is(':disabled') && $('#name').closest('form:has(:text)').length === 1);
    },
    WITH_CASCADE,
  ],
  [
    'runs Readability',
    ({ open, install }) => {
      const paragraph = `<p>${'Some words, and then some more of them. '.repeat(12)}</p>`;
      const body = `<nav class="menu"><a href="#a">Home</a></nav><article><h2>Title</h2>${paragraph.repeat(4)}</article>`;
      const own = new Readability(open(body).document).parse();
      const window = open(body);
      install(window);
      deepEqual(new Readability(window.document).parse(), own);
      ok(own.length > 1000 && !own.content.includes('Home'));
    },
  ],
];
