// Names the nodes of any host's tree, through its public API and apart from the code under test.
// "/" is the document, "7" an element, "7@n" its attribute, and "7#2" its third child node.
// It also runs inside Chromium, so it imports nothing.

const isDomhandler = (node) => 'prev' in node;
const isParsed = (node) => 'rawText' in node;

function kindOf(node) {
  if (isDomhandler(node)) {
    if (node.type === 'directive') return /^\?(?!xml$)/.test(node.name) ? 'instruction' : null;
    return 'attribs' in node ? 'element' : node.type.replace('cdata', 'text');
  }
  if (node.target === 'xml' || (isParsed(node) && /^<(!doctype|\?xml)/i.test(node.rawText))) {
    return null;
  }
  return { 1: 'element', 3: 'text', 4: 'text', 7: 'instruction', 8: 'comment' }[node.nodeType];
}

function childNodesOf(node) {
  const children = Array.from(node.childNodes).filter(kindOf);
  // linkedom's `childNodes` ends at a doctype.
  return children.length === 0 && node.documentElement ? [node.documentElement] : children;
}

function attributesOf(element) {
  if (isDomhandler(element)) return Object.entries(element.attribs);
  if (isParsed(element)) return Object.entries(element.attributes);
  return Array.from(element.attributes, ({ name, value }) => [name, value]);
}

const isDeclaration = ([name]) => name.startsWith('xmlns');
const declarationsFirst = (one, other) => isDeclaration(other) - isDeclaration(one);

function summaryOf(node) {
  const kind = kindOf(node);
  if (kind === 'element') {
    return [(node.tagName ?? node.name).toLowerCase(), attributesOf(node).sort(declarationsFirst)];
  }
  if (kind === 'instruction') return kind;
  return [kind, node.data ?? node.text ?? node.children[0]?.data];
}

/** `outline` is equal for two trees just if their parsers agree. */
export function addressBook(document) {
  const addresses = new Map([[document, '/']]);
  const outline = [];
  let count = 0;
  (function visit(parent) {
    childNodesOf(parent).forEach((node, place) => {
      const isElement = kindOf(node) === 'element';
      addresses.set(node, isElement ? String(count++) : `${addresses.get(parent)}#${place}`);
      outline.push([addresses.get(parent), summaryOf(node)]);
      if (isElement) visit(node);
    });
  })(document);
  const nodes = new Map(Array.from(addresses, ([node, address]) => [address, node]));

  const addressOf = (node) =>
    node.nodeType === 2 ? `${addresses.get(node.ownerElement)}@${node.name}` : addresses.get(node);
  function nodeAt(address) {
    const [owner, name] = String(address).split('@');
    const ownerElement = nodes.get(owner);
    if (name === undefined) return ownerElement;
    if (ownerElement.getAttributeNode) {
      return Array.from(ownerElement.attributes).find((attribute) => attribute.name === name);
    }
    const [, value] = attributesOf(ownerElement).find(([written]) => written === name);
    return { nodeType: 2, name, localName: name.replace(/.*:/, ''), value, ownerElement };
  }
  return {
    outline: JSON.stringify(outline),
    nodeAt,
    addressOf,
    /** Every address, those of attributes too. */
    all: [...nodes].flatMap(([address, node]) => [
      address,
      ...(/^\d+$/.test(address) ? attributesOf(node) : [])
        .filter((attribute) => !isDeclaration(attribute))
        .map(([name]) => `${address}@${name}`),
    ]),
    /** A result in the form of the recorded cases. */
    describe(value) {
      if (Array.isArray(value)) return value.map(addressOf);
      return { [typeof value]: typeof value === 'number' ? String(value) : value };
    },
  };
}
