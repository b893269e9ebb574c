import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { selectAll } from '@joyquery/runtime';
import fc from 'fast-check';
import { openPage } from '../../test-kit/browser-page.js';
import { chromiumPath, launchChromium } from '../../test-kit/chromium.js';
import { extendedSelector, markup, runs, standardSelector } from '../../test-kit/arbitraries.js';
import { elementsOf, page as pageOf, parsersFor } from '../../test-kit/documents.js';

(chromiumPath ? describe : describe.skip)('in Chromium', () => {
  let browser;
  let page;

  beforeAll(async () => {
    browser = await launchChromium();
    page = await openPage(browser, "export * from 'joyquery';");
  });
  afterAll(() => browser?.close());

  /** For each `[markup, selector, context]`: the numbers of the results by each route, or `error`. */
  function answers(cases, dialect) {
    return page.evaluate(
      ([given, named]) =>
        given.map(([text, selector, place]) => {
          const { kit, DOMParser } = globalThis;
          const document = new DOMParser().parseFromString(text, 'text/html');
          const elements = [...document.querySelectorAll('*')];
          const context = place === null ? document : elements[place % elements.length];
          const attempt = (select) => {
            try {
              return Array.from(select(), (element) => elements.indexOf(element)).join();
            } catch (error) {
              return /^(Selector|Syntax)Error$/.test(error.name) ? 'error' : error.stack;
            }
          };
          const options = (emulate) => ({ dialect: named, emulate });
          return {
            selector,
            native: attempt(() => context.querySelectorAll(selector)),
            builtIn: attempt(() => kit.selectAll(selector, context, options(false))),
            compiled: attempt(() => kit.selectAll(selector, context, options(true))),
            streamed: attempt(() => kit.joyquery(selector, context, null, options(true))),
            nativeMatches: attempt(() => elements.filter((element) => element.matches(selector))),
            builtInMatches: attempt(() =>
              elements.filter((element) => kit.matches(selector, element, options(false))),
            ),
            matches: attempt(() =>
              elements.filter((element) => kit.matches(selector, element, options(true))),
            ),
          };
        }),
      [cases, dialect],
    );
  }

  const sample = (selector, count) =>
    fc.sample(fc.tuple(markup, selector, fc.option(fc.nat(), { freq: 2 })), runs(count));

  test('random standard selectors get Chromium’s own answers', async () => {
    const results = await answers(sample(standardSelector, 1500), 'css');
    const differs = (one) =>
      [one.builtIn, one.compiled, one.streamed].some((answer) => answer !== one.native) ||
      one.matches !== one.nativeMatches;
    expect(results.filter(differs).slice(0, 3)).toEqual([]);
    expect(results.filter(({ native }) => /\d/.test(native)).length).toBeGreaterThan(
      results.length / 5,
    );
  });

  test('the answer never depends on emulate', async () => {
    const results = await answers(
      sample(fc.oneof(standardSelector, extendedSelector), 1000),
      'joyquery',
    );
    const differs = (one) =>
      one.builtIn !== one.compiled ||
      one.streamed !== one.compiled ||
      one.builtInMatches !== one.matches;
    expect(results.filter(differs).slice(0, 3)).toEqual([]);
  });

  test('on a deep tree, the calls into the browser stay linear', async () => {
    const calls = await page.evaluate(() => {
      const { kit, document, Element } = globalThis;
      const root = document.createElement('div');
      root.innerHTML = '<div>'.repeat(30);
      const { querySelectorAll } = Element.prototype;
      let count = 0;
      Element.prototype.querySelectorAll = function (css) {
        count++;
        return querySelectorAll.call(this, css);
      };
      kit.joyquery('div:has(* div div div span)', root).get();
      Element.prototype.querySelectorAll = querySelectorAll;
      return count;
    });
    expect(calls).toBeGreaterThan(0);
    expect(calls).toBeLessThan(4 * 30);
  });

  test('state read from markup is the state that Chromium has', async () => {
    const parsers = await parsersFor('cheerio');
    const flags = fc.subarray(
      [
        'disabled',
        'checked',
        'required',
        'readonly',
        'selected',
        'multiple',
        'name=r',
        'placeholder=p',
        'value=v',
        'form=f',
        'contenteditable',
        'dir=rtl',
        'lang=de',
        'open',
      ],
      { maxLength: 3 },
    );
    const tags =
      'form id=f,/form,fieldset,/fieldset,legend,/legend,div,/div,details,progress></progress,textarea></textarea,button></button,button type=reset></button,input,input type=radio,input type=checkbox,input type=range,input type=submit,input type=date';
    const tag = fc
      .tuple(fc.constantFrom(...tags.split(',')), flags)
      .map(([name, set]) => `<${name.replace(/$|(?=>)/, ` ${set.join(' ')}`)}>`);
    const select = fc
      .tuple(flags, flags, flags, flags)
      .map(
        ([a, b, c, d]) =>
          `<select ${a.join(' ')}><optgroup ${b.join(' ')}><option ${c.join(' ')}></optgroup><option ${d.join(' ')}></select>`,
      );
    const forms = fc
      .array(fc.oneof(tag, tag, tag, select), { minLength: 6, maxLength: 12 })
      .map((parts) => pageOf(parts.join('')));
    const states =
      ':enabled :disabled :checked :default :indeterminate :required :optional :read-write :read-only :placeholder-shown :open :dir(rtl) :lang(de)'.split(
        ' ',
      );
    const cases = fc
      .sample(forms, runs(100))
      .flatMap((text) => states.map((state) => [text, state, null]));
    const results = await answers(cases, 'css');
    const differences = cases.flatMap(([text, state], place) => {
      const document = parsers.cheerio(text);
      const elements = elementsOf(document);
      const actual = selectAll(state, document)
        .map((element) => elements.indexOf(element))
        .join();
      return actual === results[place].native
        ? []
        : [{ text, state, actual, native: results[place].native }];
    });
    expect(differences.slice(0, 4)).toEqual([]);
  });

  test.each([false, true])('live state, with emulate %s', async (emulate) => {
    const found = await page.evaluate((setting) => {
      const { kit, document, location } = globalThis;
      document.body.innerHTML =
        '<style>.gone { display: none }</style><p id="a"><input id="b" type="checkbox"></p>' +
        '<p id="c" class="gone"><b id="d"></b></p><div id="e"></div>' +
        '<form id="f"><input name="parentNode"><input name="firstElementChild"><input name="localName"></form>';
      const input = document.getElementById('b');
      input.click();
      input.focus();
      const ids = (selector, context) =>
        Array.from(
          kit.joyquery(selector, context, null, { emulate: setting }),
          ({ id }) => id,
        ).join();
      const focus = [ids(':focus'), ids('p:focus-within')];
      location.hash = 'e';
      const shadow = document.getElementById('e').attachShadow({ mode: 'open' });
      shadow.innerHTML = '<i id="g"><i id="h"></i></i>';
      const others = [
        ':checked',
        ':target',
        '[id]:hidden',
        'i',
        'form:any(parent::body > form > input)',
      ].map((one) => ids(one));
      location.hash = '';
      return [...focus, ...others, ids(':host(#e) > i', shadow), ids('i parent::*', shadow)];
    }, emulate);
    expect(found).toEqual(['b', 'a', 'b', 'e', 'c,d', '', 'f', 'g', 'g']);
  });
});
