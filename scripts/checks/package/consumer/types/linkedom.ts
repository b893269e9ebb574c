import { DOMParser, parseHTML } from 'linkedom';
import { closest, joyquery, selectAll } from 'joyquery';
import { typeOf } from './assert.js';

const { document } = parseHTML('<p></p>');
const xml = new DOMParser().parseFromString('<a/>', 'text/xml');

typeOf(selectAll('.p', document)[0]).is<Element>(true);
typeOf(closest('.p', document.body)).is<Element | null>(true);
typeOf(selectAll('a', xml)[0]).is<typeof xml.firstElementChild>(true);

joyquery('p:mine', document, {
  mine() {
    typeOf(this.node).is<Element>(true);
  },
});
