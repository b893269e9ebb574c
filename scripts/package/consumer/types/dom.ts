// A consumer with the DOM lib, and the libraries whose types come from it.

import { JSDOM } from 'jsdom';
import { closest, compile, joyquery, matches, selectAll, selectOne } from 'joyquery';
import type { FunctionContext, SelectorArgument } from 'joyquery';
import { typeOf } from './assert.js';

typeOf(joyquery('p')()).is<Element | null>(true);
typeOf(joyquery('p', null).get()[0]).is<Element>(true);
typeOf(joyquery('p', document).get(0)).is<Element | null>(true);
typeOf(joyquery('p', document.body).get(0, 2)[0]).is<Element>(true);
typeOf([...joyquery('p', new DocumentFragment())][0]).is<Element>(true);
typeOf(selectOne('p', document.body.shadowRoot)).is<Element | null>(true);
typeOf(closest('form', document.forms[0])).is<Element | null>(true);
typeOf(matches('body', document.body)).is<boolean>(true);
typeOf(compile('p').first()).is<Element | null>(true);
typeOf(selectAll('p', new JSDOM('<p>').window.document)[0]).is<Element>(true);
typeOf(selectAll('p', JSDOM.fragment('<p>'))[0]).is<Element>(true);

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
