// Adapters over domhandler's trees, in the styles that real ones have. `wrap` gives the object
// that the adapter has for a node.

import { isTag } from 'domhandler';
import { DomUtils } from 'htmlparser2';

const same = (node) => node;
const { getAttributeValue, getChildren, getName, getParent, getSiblings, hasAttrib } = DomUtils;
const { getText, removeSubsets } = DomUtils;
const required = {
  ...{ isTag, getAttributeValue, getChildren, getName, getParent, getSiblings, getText },
  ...{ hasAttrib, removeSubsets },
};

/** A new object stands for the node each time that it is reached. */
function wrapping() {
  const wrap = (node) => node && { node };
  const onNode = (read) => (wrapper, name) => read(wrapper.node, name);
  const adapter = {
    ...Object.fromEntries(Object.entries(required).map(([name, read]) => [name, onNode(read)])),
    getParent: ({ node }) => wrap(getParent(node)),
    getChildren: ({ node }) => getChildren(node).map(wrap),
    getSiblings: ({ node }) => getSiblings(node).map(wrap),
    removeSubsets: (wrappers) => removeSubsets(wrappers.map(({ node }) => node)).map(wrap),
    equals: (a, b) => a.node === b.node,
  };
  return { adapter, wrap };
}

export const ADAPTERS = {
  none: () => ({ adapter: undefined, wrap: same }),
  decoding: () => ({
    adapter: {
      ...DomUtils,
      isTag,
      getAttributeValue: (element, name) => getAttributeValue(element, name)?.replace('y', 'x'),
      isHovered: (element) => element.name === 'a',
      isVisited: (element) => element.attribs.class === 'x',
    },
    wrap: same,
  }),
  minimal: () => ({
    adapter: {
      ...required,
      getAttributeValue: (element, name) => getAttributeValue(element, name) ?? null,
      getSiblings: (node) => node.parent?.children ?? [],
      isActive: (element) => element.name === 'p',
    },
    wrap: same,
  }),
  wrapping,
};
