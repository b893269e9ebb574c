import { DOMParser, type Document, type Element } from '@xmldom/xmldom';
import { closest, joyquery, selectAll, selectOne } from 'joyquery';
import { typeOf } from './assert.js';

const document = new DOMParser().parseFromString('<a/>', 'text/xml');
const [element] = selectAll('a', document);

typeOf(element).is<Element>(true);
typeOf(selectOne('a', element)).is<Element | null>(true);
typeOf(selectOne('a', document.createDocumentFragment())).is<Element | null>(true);
typeOf(closest('a', element)).is<Element | null>(true);

joyquery('a:mine', document, {
  mine() {
    typeOf(this.node).is<Element>(true);
    typeOf(this.document).is<Document>(true);
  },
});
