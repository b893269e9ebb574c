// Random markup with the elements that hosts treat specially, and a plain copy of any host's tree.

import { Document, Element, Text } from 'domhandler';
import fc from 'fast-check';
import { isElement, nameOf, nodesOf } from '../elements.js';

const attributes = fc.constantFrom('', '', ' class="a"', ' class="b"', ' id="x"', ' disabled=""');

const leaf = fc.constantFrom(
  't',
  '<b></b>',
  '<input required="">',
  '<button>t</button>',
  '<select><option>t</option><option class="a"></option></select>',
  '<select id="y"><optgroup><option></option></optgroup></select>',
);

const { content } = fc.letrec((tie) => ({
  content: fc
    .array(fc.oneof({ maxDepth: 3 }, leaf, tie('element'), tie('element')), { maxLength: 3 })
    .map((parts) => parts.join('')),
  element: fc
    .tuple(
      fc.constantFrom('div', 'div', 'form', 'form', 'fieldset', 'template', 'x-a', 'x-b'),
      attributes,
      tie('content'),
    )
    .map(([name, written, inside]) => `<${name}${written}>${inside}</${name}>`),
}));

export const snippet = fc.tuple(content, content).map(([a, b]) => `<div>${a}</div>${b}<b></b>`);

const NAMES = ['class', 'id', 'disabled', 'required', 'data-key'];

function attributesOf(element) {
  if (element.attribs) return { ...element.attribs };
  const present = NAMES.filter((name) => element.hasAttribute(name));
  // linkedom's `getAttribute('class')` is a cache, which a change to the node does not reach.
  const valueOf = (name) => element.getAttributeNode?.(name).value ?? element.getAttribute(name);
  return Object.fromEntries(present.map((name) => [name, valueOf(name)]));
}

/**
 * The tree under `top` as well-linked domhandler nodes, which the reference tests cover. It is read
 * from the top down, so no link of the host's is trusted. Gives each node's copy.
 */
export function copyTree(top) {
  const copies = new Map();
  function copy(node) {
    if (node.nodeType === 3) return new Text(node.data ?? node.text);
    if (node !== top && !isElement(node)) return [];
    const children = nodesOf(node).flatMap(copy);
    const parent = isElement(node)
      ? new Element(nameOf(node), attributesOf(node), children)
      : new Document(children);
    children.forEach((child, at) =>
      Object.assign(child, {
        parent,
        prev: children[at - 1] ?? null,
        next: children[at + 1] ?? null,
      }),
    );
    copies.set(node, parent);
    return parent;
  }
  copy(top);
  return copies;
}
