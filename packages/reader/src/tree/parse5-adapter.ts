// parse5 builds the tree of one document through this adapter.

import type { html, Token, TreeAdapter, TreeAdapterTypeMap } from 'parse5';
import { claimShadowRoot } from '../shadow-roots';
import { Attribute } from './attribute';
import { append, detach, insertBefore, insertText } from './edit';
import { Element } from './element';
import { Leaf } from './leaf';
import { COMMENT_NODE, isElement, TEXT_NODE, type Child, type Parent } from './node';
import { Root } from './root';

export type Nodes = TreeAdapterTypeMap<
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

function attributeOf(element: Element, token: Token.Attribute): Attribute {
  const { prefix, name, namespace, value } = token;
  const attribute = new Attribute(element, prefix ? `${prefix}:${name}` : name, value);
  if (namespace) attribute.namespaceURI = namespace;
  // On an HTML element, `xmlns:p` declares nothing.
  if (attribute.name.startsWith('xmlns:') && !element.isHtml && value) {
    element.ownerDocument.namespaces[attribute.name.slice('xmlns:'.length)] ??= value;
  }
  return attribute;
}

/** The methods that need no document. All adapters share them, which keeps parse5's calls fast. */
const SHARED: Omit<TreeAdapter<Nodes>, `create${'Document' | 'DocumentFragment' | 'Element'}`> = {
  createCommentNode: (data) => new Leaf(COMMENT_NODE, data),
  createTextNode: (data) => new Leaf(TEXT_NODE, data),

  appendChild(parent, node) {
    if (!claimShadowRoot(parent, node)) append(parent, node);
  },
  insertBefore,
  insertText,
  insertTextBefore: insertText,
  detachNode: detach,
  adoptAttributes(element, tokens) {
    const added = tokens.filter(({ name }) => !element.hasAttribute(name));
    if (added.length === 0) return;
    element.attributes = element.attributes.concat(added.map((one) => attributeOf(element, one)));
  },
  setTemplateContent: (template, content) => (template.content = content),
  setDocumentMode: (document, mode) => (document.mode = mode),

  getTemplateContent: (template) => template.content!,
  getDocumentMode: (document) => document.mode as html.DOCUMENT_MODE,
  getFirstChild: (node) => node.firstChild,
  getChildNodes(parent) {
    // Not `childNodes`, which keeps its list.
    const nodes = [];
    for (let node = parent.firstChild; node !== null; node = node.nextSibling) nodes.push(node);
    return nodes;
  },
  getParentNode: (node) => node.parentNode,
  getAttrList: ({ attributes }) => attributes.map(({ name, value }) => ({ name, value })),
  getTagName: (element) => element.name,
  getNamespaceURI: (element) => element.namespaceURI as html.NS,
  getTextNodeContent: (node) => node.data,
  getCommentNodeContent: (node) => node.data,
  isTextNode: (node): node is Leaf => node.nodeType === TEXT_NODE,
  isCommentNode: (node): node is Leaf => node.nodeType === COMMENT_NODE,
  isElementNode: isElement,

  // No query can reach the doctype, so neither it nor places in the source are kept.
  setDocumentType() {},
  isDocumentTypeNode: (_node): _node is Leaf => false,
  getDocumentTypeNodeName: () => '',
  getDocumentTypeNodePublicId: () => '',
  getDocumentTypeNodeSystemId: () => '',
  setNodeSourceCodeLocation() {},
  updateNodeSourceCodeLocation() {},
  getNodeSourceCodeLocation: () => null,
};

export function createAdapter(): TreeAdapter<Nodes> {
  const document = new Root(true);
  return {
    ...SHARED,
    createDocument: () => document,
    createDocumentFragment: () => new Root(true, document),
    createElement(name, namespace, tokens) {
      const element = new Element(document, name, name, namespace);
      if (tokens.length > 0) element.attributes = tokens.map((one) => attributeOf(element, one));
      return element;
    },
  };
}
