import { parseDocument } from 'htmlparser2';

const SHAPES = {
  wide: (size) => `<main><div>${'<p class="x">a</p>'.repeat(size)}</div></main>`,
  deep: (size) => `<main>${'<div class="x"><p>a</p>'.repeat(size)}`,
};

/** How often `search` reads a link of a tree with `size` repeats. */
function readsOf(search, shape, size) {
  const root = parseDocument(SHAPES[shape](size));
  let reads = 0;
  const counted = (list) =>
    new Proxy(list, {
      get(target, key) {
        reads++;
        return target[key];
      },
    });
  for (const pending = [root]; pending.length > 0;) {
    const node = pending.pop();
    if (node.children) {
      for (const child of node.children) pending.push(child);
      node.children = counted(node.children);
    }
    for (const link of ['parent', 'prev', 'next']) {
      const target = node[link];
      Object.defineProperty(node, link, { get: () => (reads++, target) });
    }
  }
  search(root);
  return reads;
}

/** Four times the tree may take a little over four times the reads, where a square would take 16. */
export function expectLinear(search) {
  for (const shape of Object.keys(SHAPES)) {
    const [small, large] = [100, 400].map((size) => readsOf(search, shape, size));
    expect({ shape, isLinear: large < 5.5 * small }).toEqual({ shape, isLinear: true });
  }
}

/** `depth` nested `div`s around one `p` with text. */
export function chain(depth) {
  const root = { type: 'root', parent: null, children: [] };
  let parent = root;
  for (let level = 0; level <= depth; level++) {
    const name = level < depth ? 'div' : 'p';
    const element = {
      type: 'tag',
      name,
      attribs: {},
      parent,
      prev: null,
      next: null,
      children: [],
    };
    parent.children.push(element);
    parent = element;
  }
  parent.children.push({ type: 'text', data: 'end', parent, prev: null, next: null });
  return root;
}
