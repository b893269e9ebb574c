// Random domhandler trees over a small alphabet, and random changes to them.

import { load } from 'cheerio';
import { Element, Text } from 'domhandler';
import { DomUtils, parseDocument } from 'htmlparser2';

const COMMON_NAMES = ['div', 'p', 'a', 'b'];
const RARE_NAMES = 'template template Svg input select option optgroup fieldset legend h1 style';
const ATTRIBUTES = [
  ...['x', 'y', 'x y', 'X', 'xy', 'y\u00a0x', ' x', ''].map((value) => ['class', value]),
  ...['one', 'One', 'two'].map((value) => ['id', value]),
  ...['ab', 'AB', 'ab-c', 'a b', '', 'É', '\u212a'].map((value) => ['title', value]),
  ...['text', 'TEXT', 'radio', 'checkbox', ''].map((value) => ['type', value]),
  ...['en', 'en-US', 'de-Latn-DE', 'de-x-DE', ''].map((value) => ['lang', value]),
  ...['checked', 'disabled', 'selected', 'readonly', 'href', 'viewBox'].map((name) => [name, '']),
];
const TEXTS = ['ab', 'c', 'AB', ' ', '\n', 'ΑΣ', '<!--ab-->', '<![CDATA[ab]]>'];

function markupOf({ below, chance, pick, some }) {
  const closingChance = pick([15, 45, 45, 90]);
  const open = [];
  let markup = '';
  for (let left = 1 + below(pick([8, 25, 25, 70])); left > 0; left--) {
    while (open.length > pick([0, 1, 2]) && chance(closingChance)) markup += `</${open.pop()}>`;
    const name = pick(chance(75) ? COMMON_NAMES : RARE_NAMES.split(' '));
    const attributes = some(0, 3, () => pick(ATTRIBUTES)).map(([key, text]) => ` ${key}="${text}"`);
    if (chance(4)) markup += '<br/>';
    markup += `<${name}${attributes.join('')}>${chance(40) ? pick(TEXTS) : ''}`;
    if (name === 'style') markup += '</style>';
    else open.push(name);
  }
  return markup;
}

const PARSERS = {
  htmlparser2: (markup) => parseDocument(markup),
  xml: (markup) => parseDocument(markup, { xmlMode: true }),
  parse5: (markup) => load(markup, null, false).root()[0],
};

/** `nodes` numbers every node that the tree has ever had. */
export function randomTree(random) {
  const markup = markupOf(random);
  const parser = random.pick(Object.keys(PARSERS));
  const root = PARSERS[parser](markup);
  const nodes = [root, ...DomUtils.filter(() => true, root.children)];
  const elements = nodes.filter((node) => node.attribs);
  return { root, nodes, elements, history: [parser, markup] };
}

export function changeAtRandom({ nodes, elements, history }, { pick }) {
  const element = pick(elements);
  // css-select 7 can miss the text in a `<br>`, depending on what it was asked before.
  if (element.name === 'br') return;
  const fresh = (node) => {
    nodes.push(node);
    if (node.attribs) elements.push(node);
    return node;
  };
  const freshElement = () => fresh(new Element(pick(COMMON_NAMES), { class: 'x' }));
  const changes = {
    setAttribute: () => Object.assign(element.attribs, Object.fromEntries([pick(ATTRIBUTES)])),
    removeClass: () => delete element.attribs.class,
    rename: () => (element.name = pick(COMMON_NAMES)),
    remove: () => DomUtils.removeElement(element),
    prependChild: () => DomUtils.prependChild(element, freshElement()),
    appendChild: () => DomUtils.appendChild(element, freshElement()),
    appendText: () => DomUtils.appendChild(element, fresh(new Text('ab'))),
    pushUnlinked: () => element.children.push(Object.assign(freshElement(), { parent: element })),
  };
  const name = pick(Object.keys(changes));
  changes[name]();
  history.push(`${name} at ${nodes.indexOf(element)}`);
}
