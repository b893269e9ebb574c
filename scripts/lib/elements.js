// Reads any host's tree through its public API alone, apart from the code under test.

export function nameOf(element) {
  return (element.localName ?? element.name).toLowerCase();
}

export function childrenOf(node) {
  if (node.nodeType === 1 && nameOf(node) === 'template') return [];
  const isElement = (child) => (child.ownerDocument ? child.nodeType === 1 : 'attribs' in child);
  // linkedom's `childNodes` ends at a doctype.
  return Array.from((node.nodeType === 9 && node.children) || node.childNodes).filter(isElement);
}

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
