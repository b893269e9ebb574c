// Unmodified htmx, which finds its `hx-on` attributes with `XPathEvaluator`.

import { deepEqual, equal } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout } from 'node:timers/promises';
import { WITH_CASCADE } from './scenario.js';

const { resolve } = createRequire(new URL('../../versions/libraries/', import.meta.url));

const BODY = `<main><button id="load" hx-get="/item" hx-target="#list" hx-swap="beforeend"
  hx-on:click="this.title = 'asked'">Load</button><ul id="list"></ul></main>`;
const ITEM = `<li id="item"><b data-hx-on:click="this.textContent = 'done'">new</b></li>`;

/** Answers each request with `ITEM`. Version 2 uses `XMLHttpRequest`, and version 4 `fetch`. */
function mockServer(window) {
  const paths = [];
  window.fetch = async (path) => (paths.push(path), new Response(ITEM));
  window.XMLHttpRequest = class extends EventTarget {
    upload = new EventTarget();
    status = 200;
    response = ITEM;
    open = (_method, path) => paths.push(path);
    send = () => setTimeout(0).then(() => this.onload());
    getResponseHeader = () => null;
    getAllResponseHeaders = () => '';
    overrideMimeType() {}
    setRequestHeader() {}
  };
  return paths;
}

async function until(condition) {
  for (let round = 0; round < 500 && !condition(); round++) await setTimeout(10);
}

export const HTMX_SCENARIOS = ['htmx-2', 'htmx.org'].map((name) => [
  `runs ${name}`,
  async ({ installed }) => {
    const window = installed(BODY);
    const { document } = window;
    const paths = mockServer(window);
    // jsdom has it from version 31.
    window.CSS ??= { escape: (text) => text.replace(/[^\w-]/g, '\\$&') };
    window.eval(`${readFileSync(resolve(`${name}/dist/htmx.js`), 'utf8')}; window.htmx = htmx`);
    window.htmx.process(document.body);

    const button = document.getElementById('load');
    button.click();
    await until(() => {
      document.querySelector('#list > #item > b')?.click();
      return document.querySelector('b')?.textContent === 'done';
    });
    deepEqual([button.title, paths], ['asked', ['/item']]);
    equal(document.getElementById('list').textContent, 'done');
  },
  WITH_CASCADE,
]);
