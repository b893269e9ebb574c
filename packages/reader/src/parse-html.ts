// parse5 builds the tree through this adapter. Its own domhandler adapter would lose one of `href`
// and `xlink:href` on an SVG element, and takes three dictionaries for every element.

import type { html, Token, TreeAdapter, TreeAdapterTypeMap } from 'parse5';
import { detach, insert, insertText } from './tree/edit';
import {
  createAttributes,
  NO_ATTRIBUTES,
  Element,
  Leaf,
  Root,
  type Child,
  type Parent,
} from './tree/nodes';
import { claimShadowRoot } from './shadow-roots';
import { startsWithTablePart } from './syntax';

type Nodes = TreeAdapterTypeMap<
  Parent | Child,
  Parent,
  Child,
  Root,
  Root,
  Element,
  Leaf,
  Leaf,
  Element,
  Leaf
>;

function addAttributes(element: Element, attributes: Token.Attribute[]): Element {
  if (attributes.length === 0) return element;
  if (element.attribs === NO_ATTRIBUTES) element.attribs = createAttributes();
  for (const { prefix, name: localName, namespace, value } of attributes) {
    const name = prefix ? `${prefix}:${localName}` : localName;
    element.attribs[name] = value;
    if (namespace) (element['x-attribsNamespace'] ??= createAttributes())[name] = namespace;
  }
  return element;
}

const adapter: TreeAdapter<Nodes> = {
  createDocument: () => new Root(),
  createDocumentFragment: () => new Root(),
  createElement: (name, namespace, attributes) =>
    addAttributes(new Element(name, namespace, NO_ATTRIBUTES, true), attributes),
  createCommentNode: (data) => new Leaf('comment', data),
  createTextNode: (data) => new Leaf('text', data),

  appendChild(parent, node) {
    if (!claimShadowRoot(parent, node)) insert(parent, node);
  },
  insertBefore: insert,
  insertText,
  insertTextBefore: insertText,
  detachNode: detach,
  adoptAttributes(element, attributes) {
    const isNew = ({ name }: Token.Attribute): boolean => !(name in element.attribs);
    addAttributes(element, attributes.filter(isNew));
  },
  setTemplateContent: (template, content) => (template.content = content),
  setDocumentMode: (document, mode) => (document['x-mode'] = mode),

  getTemplateContent: (template) => template.content!,
  getDocumentMode: (document) => document['x-mode'] as html.DOCUMENT_MODE,
  getFirstChild: (node) => node.children[0] ?? null,
  getChildNodes: (node) => node.children,
  getParentNode: (node) => node.parent,
  getAttrList: ({ attribs }) => Object.entries(attribs).map(([name, value]) => ({ name, value })),
  getTagName: (element) => element.name,
  getNamespaceURI: (element) => element.namespace as html.NS,
  getTextNodeContent: (node) => node.data,
  getCommentNodeContent: (node) => node.data,
  isTextNode: (node): node is Leaf => node.type === 'text',
  isCommentNode: (node): node is Leaf => node.type === 'comment',
  isElementNode: (node) => node.type === 'tag',

  // Only elements are ever printed, so the doctype and places in the source are not kept.
  setDocumentType() {},
  isDocumentTypeNode: (_node): _node is Leaf => false,
  getDocumentTypeNodeName: () => '',
  getDocumentTypeNodePublicId: () => '',
  getDocumentTypeNodeSystemId: () => '',
  setNodeSourceCodeLocation() {},
  updateNodeSourceCodeLocation() {},
  getNodeSourceCodeLocation: () => null,
};

let htmlParser: Promise<(text: string) => Root> | undefined;

async function importHtmlParser(): Promise<(text: string) => Root> {
  const [{ Parser }, { feed }] = await Promise.all([import('parse5'), import('./html-tokenizer')]);
  return (text) => {
    const parser = new Parser<Nodes>({ treeAdapter: adapter, scriptingEnabled: true });
    // A browser drops the parts of a table that is not there, but they may be a command's output.
    feed(parser, startsWithTablePart(text) ? `<table>${text}` : text);
    return parser.document;
  };
}

/** `parseHtml` for callers that cannot wait for each page. */
export const loadHtmlParser = (): Promise<(text: string) => Root> =>
  (htmlParser ??= importHtmlParser());

/** The tree that a browser with scripts turned on starts from: `<noscript>` holds only text. */
export async function parseHtml(text: string): Promise<Root> {
  return (await loadHtmlParser())(text);
}

/** Gives a function from the name of one of HTML's character references to its text. */
export async function htmlEntities(): Promise<(name: string) => string | undefined> {
  const { parseFragment } = await import('parse5');
  return (name) => {
    if (!/^[a-z\d]+$/i.test(name)) return undefined;
    // In an attribute, unlike in text, `&notes;` is not taken for `&not` and `es;`.
    const [element] = parseFragment<Nodes>(`<a b="&${name};">`, { treeAdapter: adapter }).children;
    const text = (element as Element).attribs.b;
    return text === `&${name};` ? undefined : text;
  };
}
