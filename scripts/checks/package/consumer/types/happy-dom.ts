import { Window, type Document, type Element } from 'happy-dom';
import { closest, compile, joyquery, selectAll, selectOne } from 'joyquery';
import { typeOf } from './assert.js';

const { document } = new Window();

typeOf(selectAll('p', document)[0]).is<Element>(true);
typeOf(selectOne('p', document.createDocumentFragment())).is<Element | null>(true);
typeOf(closest('p', document.body)).is<Element | null>(true);
typeOf(compile('p').all(document.body)[0]).is<Element>(true);

joyquery('p:mine', document, {
  mine() {
    typeOf(this.node).is<Element>(true);
    typeOf(this.document).is<Document>(true);
  },
});
