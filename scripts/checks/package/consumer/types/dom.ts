// A consumer with the DOM lib, and the libraries whose types come from it.

import { JSDOM } from 'jsdom';
import { closest, compile, joyquery, matches, selectAll, selectOne } from 'joyquery';
import type { FunctionContext, SelectorArgument } from 'joyquery';
import { typeOf } from './assert.js';

typeOf(joyquery('.p')()).is<Element | null>(true);
typeOf(joyquery('.p', null).get()[0]).is<Element>(true);
typeOf(joyquery('.p', document).get(0)).is<Element | null>(true);
typeOf(joyquery('.p', document.body).get(0, 2)[0]).is<Element>(true);
typeOf([...joyquery('.p', new DocumentFragment())][0]).is<Element>(true);
typeOf(selectOne('.p', document.body.shadowRoot)).is<Element | null>(true);
typeOf(closest('.form', document.forms[0])).is<Element | null>(true);
typeOf(matches('body', document.body)).is<boolean>(true);
typeOf(compile('p').first()).is<Element | null>(true);
typeOf(selectAll('.p', new JSDOM('<p>').window.document)[0]).is<Element>(true);
typeOf(selectAll('.p', JSDOM.fragment('<p>'))[0]).is<Element>(true);

joyquery.FUNCTIONS.named = function (name: string) {
  typeOf(this.node).is<Element>(true);
  return this.node.localName === name;
};

joyquery('p:near(b)', document, {
  'kind.raw_argument': true,
  near(selector: SelectorArgument) {
    typeOf(this.node).is<Element>(true);
    typeOf(this.document).is<Document>(true);
    typeOf(this.window?.innerWidth).is<number | undefined>(true);
    typeOf(this.position(true)).is<number>(true);
    return selector.evaluate_one(this.node);
  },
});

compile('p:wide', {
  functions: {
    wide() {
      typeOf(this.node).is<Element>(true);
    },
  },
});

class Predicates {
  wide(this: FunctionContext, width: number): boolean {
    return this.node.clientWidth > width;
  }
}

joyquery('p:wide(10)', document, new Predicates());
selectAll('p:wide(10)', document, { functions: new Predicates() });
compile('p:wide(10)')(document, new Predicates());

typeOf(selectOne('a', document)?.href).is<string | undefined>(true);
typeOf(selectAll('circle')[0]).is<SVGCircleElement>(true);
typeOf(closest('form', document.body)).is<HTMLFormElement | null>(true);
typeOf(joyquery('td', document)()).is<HTMLTableCellElement | null>(true);
typeOf(selectAll<HTMLAnchorElement>('.x', document)[0]).is<HTMLAnchorElement>(true);
typeOf(selectAll<HTMLElement>('.x', document.body)[0]).is<HTMLElement>(true);
typeOf(selectOne<HTMLAnchorElement>('.x')).is<HTMLAnchorElement | null>(true);
typeOf(closest<HTMLFormElement>('.x', document.body)).is<HTMLFormElement | null>(true);
typeOf(selectAll<Document>('.x', document)[0]).is<Element>(true);

typeOf(selectAll('+ p', document.querySelectorAll('h2'))[0]).is<Element>(true);
typeOf(selectAll('+ p', [document.body])[0]).is<Element>(true);
typeOf(selectAll('.x', document.forms[0])[0]).is<Element>(true);

export const underAny = <T extends object>(node: T): unknown => selectAll('.x', node);
export const underNode = (node: Node | null): unknown => selectAll('.x', node);

// @ts-expect-error A window is no context.
selectAll('p', window);
// @ts-expect-error Nor when the element type is named.
selectOne<HTMLAnchorElement>('p', window);
// @ts-expect-error Nor is a JSDOM.
joyquery('p', new JSDOM(''));
// @ts-expect-error Nor is a promise.
compile('p').all(Promise.resolve(document));

// Naming the wide type undoes the narrowing by tag name.
let current = selectOne<Element>('a', document);
if (current === null) current = selectOne('p', document);
typeOf(selectAll<Element>('li', document).includes(current!)).is<boolean>(true);
