import { load } from 'cheerio';
import type { Element } from 'domhandler';
import { parseDocument } from 'htmlparser2';
import { closest, compile, joyquery, selectAll, selectOne, type FunctionContext } from 'joyquery';
import { typeOf } from './assert.js';

const document = parseDocument('<p></p>');
const [element] = selectAll('p', document);

typeOf(element).is<Element>(true);
typeOf(selectOne('p', element)).is<Element | null>(true);
typeOf(closest('p', element)).is<Element | null>(true);

joyquery('p:mine', document, {
  mine() {
    typeOf(this.node).is<Element>(true);
  },
});

compile<Element>('p:mine', {
  functions: {
    mine() {
      typeOf(this.node).is<Element>(true);
    },
  },
});

class Predicates {
  linked(this: FunctionContext<Element>): boolean {
    return 'href' in this.node.attribs;
  }
}

selectAll('a:linked', document, { functions: new Predicates() });

const $ = load('<p></p>');
const paragraphs = selectAll('p', $.root()[0]);

typeOf(paragraphs[0].attribs.id).is<string>(true);
typeOf($(paragraphs).text()).is<string>(true);
typeOf(selectAll('p', $)[0].attribs.id).is<string>(true);
typeOf(selectAll('+ p', $('h2'))[0].attribs.id).is<string>(true);
typeOf(selectAll('b', $('p').contents())[0].attribs.id).is<string>(true);
