// Reads any host's tree through its public API alone, apart from the code under test.

export function nameOf(element) {
  return (element.localName ?? element.name).toLowerCase();
}

/** What node-html-parser's `parse` returns, which stands for its children. */
const isNamelessRoot = (node) => node.rawTagName === null;

export function isElement(node) {
  // domhandler gives a doctype the `nodeType` of an element.
  return 'prev' in node ? 'attribs' in node : node.nodeType === 1 && !isNamelessRoot(node);
}

/** The child nodes of every kind, but none of a template. */
export function nodesOf(node) {
  if (isElement(node) && nameOf(node) === 'template') return [];
  if (node.rawTagName !== undefined) {
    return node.childNodes.flatMap((child) => (isNamelessRoot(child) ? nodesOf(child) : child));
  }
  // linkedom's `childNodes` ends at a doctype.
  const nodes = Array.from((node.nodeType === 9 && node.children) || node.childNodes);
  if (!nodes.some((child) => child.nodeType === 11)) return nodes;
  // xmldom 0.9 lists an appended fragment in place of its children.
  nodes.length = 0;
  for (let child = node.firstChild; child; child = child.nextSibling) nodes.push(child);
  return nodes;
}

export const childrenOf = (node) => nodesOf(node).filter(isElement);

/** The descendants in document order, without the contents of templates. */
export function elementsOf(root) {
  const elements = [];
  for (const pending = childrenOf(root).reverse(); pending.length > 0;) {
    const element = pending.pop();
    elements.push(element);
    for (const child of childrenOf(element).reverse()) pending.push(child);
  }
  return elements;
}
