// How each library makes a detached `div` from markup, and changes a tree. A change takes an element
// and another that does not hold it.

import { DomUtils } from 'htmlparser2';
import { elementsOf, nameOf } from '../elements.js';
import { CHANGES } from './changes.js';

const pick = (names) => Object.fromEntries(names.split(' ').map((name) => [name, CHANGES[name]]));

function define(name, window) {
  if (!window.customElements.get(name)) {
    window.customElements.define(name, class extends window.HTMLElement {});
  }
}

const fullDom = {
  create: (document, markup) => Object.assign(document.createElement('div'), { innerHTML: markup }),
  append: CHANGES.appendChild,
  changes: {
    ...CHANGES,
    'define x-a': (_e, _other, window) => define('x-a', window),
    'define x-b': (_e, _other, window) => define('x-b', window),
    'append to the parent': (e, other) => e.parentNode.appendChild(other),
    'wrap in a form'(e) {
      const form = e.ownerDocument.createElement('form');
      e.parentNode.insertBefore(form, e);
      form.appendChild(e);
    },
  },
};

const divOf = (root) => elementsOf(root).find((element) => nameOf(element) === 'div');

const xmldom = {
  create: (document, markup, parse) =>
    document.importNode(divOf(parse(`<div>${markup}</div>`)), true),
  append: CHANGES.appendChild,
  changes: {
    ...pick('appendChild replaceChild removeChild setAttribute removeAttribute textContent data'),
    insertBefore: (e, other) => other !== e.lastChild && CHANGES.insertBefore(e, other),
    fragment(e, other) {
      const fragment = e.ownerDocument.createDocumentFragment();
      fragment.appendChild(e.ownerDocument.createTextNode('t'));
      fragment.appendChild(other);
      e.appendChild(fragment);
    },
  },
};

const domhandler = {
  create(_document, markup, parse) {
    const div = divOf(parse(`<div>${markup}</div>`));
    DomUtils.removeElement(div);
    return div;
  },
  append: DomUtils.appendChild,
  changes: {
    appendChild: DomUtils.appendChild,
    prependChild: DomUtils.prependChild,
    after: DomUtils.append,
    before: DomUtils.prepend,
    remove: DomUtils.removeElement,
    attribs: (e) => (e.attribs.class = 'b'),
  },
};

const nodeHtmlParser = {
  create: (_document, markup, parse) => divOf(parse(`<div>${markup}</div>`)).remove(),
  append: CHANGES.appendChild,
  changes: {
    ...pick('appendChild remove innerHTML textContent insertAdjacentHTML classList.add'),
    ...pick('removeChild setAttribute removeAttribute'),
    exchangeChild: (e, other) => e.parentNode?.exchangeChild(e, other.remove()),
    replaceWith: (e, other) => e.parentNode && e.replaceWith(other.remove()),
    set_content: (e, other) => e.set_content(other.remove()),
    'push a child': (e, other) => e.childNodes.push(other.remove()),
    'append a root': (e, _other, _window, parse) => e.appendChild(parse('t<b></b><form>t</form>')),
    'append an empty root': (e, _other, _window, parse) => e.appendChild(parse('')),
  },
};

export const EDITORS = {
  linkedom: fullDom,
  jsdom: fullDom,
  'happy-dom': fullDom,
  xmldom,
  domhandler,
  cheerio: domhandler,
  'node-html-parser': nodeHtmlParser,
};
