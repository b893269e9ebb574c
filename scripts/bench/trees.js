// What the benchmark needs to know of each host's own structure.

const symbol = (owner, name) =>
  Object.getOwnPropertySymbols(owner).find(({ description }) => description === name);

/** The limit for any search without an index: visit every element, and read its name. */
export const BARE_WALKS = {
  linkedom(document) {
    const NEXT = symbol(document, 'next');
    return () => {
      let count = 0;
      for (let node = document[NEXT]; node !== null; node = node[NEXT]) {
        if (node.nodeType === 1 && node.localName === 'div') count++;
      }
      return count;
    };
  },
  jsdom(document) {
    const root = document[symbol(document, 'impl')];
    const TREE = symbol(root, 'DOM SymbolTree');
    const walk = (parent) => {
      let count = 0;
      for (let node = parent[TREE].firstChild; node !== null; node = node[TREE].nextSibling) {
        if (node.nodeType === 1) count += (node._localName === 'div') + walk(node);
      }
      return count;
    };
    return () => walk(root);
  },
  'happy-dom'(document) {
    const CHILDREN = symbol(document, 'elementArray');
    const NAME = symbol(document.documentElement, 'localName');
    const walk = (parent) => {
      let count = 0;
      for (const node of parent[CHILDREN]) count += (node[NAME] === 'div') + walk(node);
      return count;
    };
    return () => walk(document);
  },
  domhandler(document) {
    const walk = (parent) => {
      let count = 0;
      for (const node of parent.children) {
        if (node.attribs !== undefined) count += (node.name === 'div') + walk(node);
      }
      return count;
    };
    return () => walk(document);
  },
};

/** A prime, so that the changes spread over all the page. */
const STRIDE = 7919;

/**
 * Adds an element to the body and removes it, which empties every result cache; and moves one to a
 * new place, so that an index has something to patch. domhandler has no such cache and no signal.
 */
export function changer(document) {
  if (!document.createElement) return () => {};
  const places = [...document.querySelectorAll('body, body :not(template)')];
  const [body] = places;
  const [passing, moving] = [document.createElement('ins'), document.createElement('ins')];
  let count = 0;
  return () => {
    body.removeChild(body.appendChild(passing));
    places[(count++ * STRIDE) % places.length].appendChild(moving);
  };
}

/** The page with the content of its body repeated. */
export function repeated(page, times) {
  const start = /<body[^>]*>/i.exec(page);
  const from = start ? start.index + start[0].length : 0;
  const to = page.search(/<\/body>|$/i);
  return page.slice(0, from) + page.slice(from, to).repeat(times) + page.slice(to);
}
