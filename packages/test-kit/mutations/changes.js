// The ways to change a tree through the DOM.

function range(element, action) {
  const selection = element.ownerDocument.createRange();
  selection.selectNode(element);
  return action(selection);
}

function attribute(element, name, value) {
  return Object.assign(element.ownerDocument.createAttribute(name), { value });
}

/** `other` is an element of this tree, of a detached one or of another document, and holds no `e`. */
export const CHANGES = {
  appendChild: (e, other) => e.appendChild(other),
  insertBefore: (e, other) => e.insertBefore(other, e.lastChild),
  replaceChild: (e, other) => e.parentNode.replaceChild(other, e),
  removeChild: (e) => e.parentNode.removeChild(e),
  remove: (e) => e.remove(),
  append: (e, other) => e.append('t', other),
  prepend: (e, other) => e.prepend(other),
  before: (e, other) => e.before(other),
  after: (e, other) => e.after(other),
  replaceWith: (e, other) => e.replaceWith(other),
  replaceChildren: (e, other) => e.replaceChildren(other),
  'moved away': (e, other) => !e.contains(other) && other.appendChild(e),
  adoptNode: (e, other) => other.ownerDocument.adoptNode?.(e),
  importNode: (e, other) => e.append(e.ownerDocument.importNode(other, true)),
  fragment(e, other) {
    const fragment = other.ownerDocument.createDocumentFragment();
    fragment.append(other);
    e.append(fragment);
  },
  insertAdjacentElement: (e, other) => e.insertAdjacentElement('afterbegin', other),
  insertAdjacentHTML: (e) => e.insertAdjacentHTML('beforeend', '<b class="a"></b>'),
  insertAdjacentText: (e) => e.insertAdjacentText('beforeend', 't'),
  innerHTML: (e) => (e.innerHTML = '<p class="b"></p>'),
  outerHTML: (e) => (e.outerHTML = '<b id="x"></b>'),
  textContent: (e) => (e.textContent = 't'),
  innerText: (e) => Reflect.set(e, 'innerText', 't'),
  data: (e) => e.firstChild?.nodeType === 3 && (e.firstChild.data = ''),
  normalize: (e) => e.normalize(),
  deleteContents: (e) => e.nextSibling && range(e, (r) => r.deleteContents()),
  extractContents: (e) => e.nextSibling && range(e, (r) => r.extractContents()),
  insertNode(e, other) {
    const text = e.insertBefore(e.ownerDocument.createTextNode('t'), e.firstChild);
    range(text, (r) => r.insertNode(other));
  },
  setAttribute: (e) => e.setAttribute('class', 'b'),
  setAttributeNS: (e) => e.setAttributeNS(null, 'id', 'y'),
  setAttributeNode: (e) => e.setAttributeNode(attribute(e, 'class', 'a b')),
  setNamedItem: (e) => e.attributes.setNamedItem(attribute(e, 'id', 'x')),
  removeAttribute: (e) => e.removeAttribute('class'),
  removeAttributeNS: (e) => e.removeAttributeNS(null, 'id'),
  removeNamedItem: (e) => e.hasAttribute('id') && e.attributes.removeNamedItem('id'),
  toggleAttribute: (e) => e.toggleAttribute('class'),
  'Attr.value': (e) =>
    [...e.attributes].forEach((node) => (node.value = node.name === 'id' ? 'y' : 'b')),
  id: (e) => (e.id = 'x'),
  className: (e) => Reflect.set(e, 'className', 'a'),
  'classList.add': (e) => e.classList.add('b'),
  'classList.toggle': (e) => e.classList.toggle('a'),
  'classList.replace': (e) => e.classList.replace('a', 'b'),
  dataset: (e) => (e.dataset.key = '1'),
  style: (e) => (e.style.color = 'red'),
};
