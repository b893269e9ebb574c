// `innerHTML` and `outerHTML` as a browser writes them. The hosts' own will not do: some have none,
// they differ in what they escape, they recurse, and none can leave an element out.

import { FRAGMENT_NODE, HTML_NAMESPACE, prefixOf, type Query } from '@joyquery/core';
import type { IsLeftOut } from './plain-text';

/** What the public nodes of the hosts offer. A `Host` shows no comments, nor what a template holds. */
interface PublicNode {
  readonly nodeType: number;
  readonly childNodes: ArrayLike<PublicNode>;
  readonly content?: PublicNode;
  readonly tagName?: string;
  readonly data?: string;
  readonly target?: string;
  readonly innerHTML?: string;
  /** domhandler's. */
  readonly type?: string;
  readonly namespace?: string;
  /** node-html-parser's, which keeps texts as they were written. */
  readonly rawText?: string;
  readonly rawTagName?: string | null;
}

const VOID =
  /^(area|base|basefont|bgsound|br|col|embed|frame|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;
const RAW_TEXT = /^(iframe|noembed|noframes|plaintext|script|style|xmp)$/;
const NAMED: Record<string, string> = {
  '&': 'amp',
  '<': 'lt',
  '>': 'gt',
  '"': 'quot',
  '\xa0': 'nbsp',
};
const SPECIAL = {
  html: { text: /[&<>\xa0]/g, value: /[&<>"\xa0]/g },
  xml: { text: /[&<>\r]/g, value: /[&<>"\t\n\r]/g },
};

const escape = (text: string, special: RegExp): string =>
  text.replace(special, (character) => `&${NAMED[character] ?? `#${character.charCodeAt(0)}`};`);

/** A template keeps them in a fragment. A form's `content` would be a control of that name. */
const childrenOf = (node: PublicNode): PublicNode[] =>
  Array.from((node.content?.nodeType === FRAGMENT_NODE ? node.content : node).childNodes);

const isHtmlElement = <N>(query: Query<N>, element: N): boolean =>
  query.host.html && query.host.namespace(element, query) === HTML_NAMESPACE;

function writtenName<N>(query: Query<N>, element: N): string {
  const { html, localName, qualifiedName, wrap } = query.host;
  if (!html) return qualifiedName(element);
  if (isHtmlElement(query, element)) return localName(element);
  // The host gives the likes of SVG's `linearGradient` in lower case.
  const node = wrap(element) as PublicNode & { localName?: string };
  return node.rawTagName ?? node.localName ?? node.tagName!;
}

export function tagNameOf<N>(query: Query<N>, element: N): string {
  const name = writtenName(query, element);
  return isHtmlElement(query, element) ? name.toUpperCase() : name;
}

/** A parser that allows for scripts leaves the markup in a `<noscript>` as one text. */
function holdsRawText(name: string, node: PublicNode): boolean {
  if (name !== 'noscript') return RAW_TEXT.test(name);
  const [first, second] = childrenOf(node);
  if (second !== undefined || first?.nodeType !== 3) return false;
  return node.innerHTML === undefined
    ? node.namespace !== undefined
    : node.innerHTML === first.data;
}

/** `null` for an element, or a node that only holds others. */
function leafMarkup(node: PublicNode, special: RegExp | null): string | null {
  const { nodeType, data } = node;
  if (nodeType === 8) return `<!--${data ?? node.rawText}-->`;
  if (nodeType === 7) return `<?${node.target} ${data}?>`;
  if (node.type === 'directive' && node.tagName === undefined) return `<${data}>`;
  if (nodeType === 4) return `<![CDATA[${data ?? node.childNodes[0]?.data ?? ''}]]>`;
  if (nodeType !== 3) return null;
  return data === undefined ? node.rawText! : special ? escape(data, special) : data;
}

/** Namespace URIs by prefix. Those of the enclosing elements are its prototypes. */
type Scope = Record<string, string | undefined>;

/** In XML it repeats the declarations that were made outside the markup being written. */
function attributesMarkup<N>(query: Query<N>, element: N, outer: Scope): [string, Scope] {
  const { html, attributes, namespace, qualifiedName } = query.host;
  const { value: special } = html ? SPECIAL.html : SPECIAL.xml;
  const written = (name: string, value: string): string => ` ${name}="${escape(value, special)}"`;
  const all = attributes(element, query);
  const markup = all.map(({ name, value }) => written(name, value)).join('');
  if (html) return [markup, outer];
  let scope = outer;
  const declare = (prefix: string, uri: string): boolean => {
    const isNew = (scope[prefix] ?? '') !== uri;
    if (isNew) scope = Object.create(scope, { [prefix]: { value: uri } }) as Scope;
    return isNew;
  };
  const used = [{ name: qualifiedName(element), namespaceURI: namespace(element, query) }];
  for (const attribute of all) {
    if (/^xmlns(:|$)/.test(attribute.name)) declare(attribute.name.slice(6), attribute.value);
    else if (!attribute.name.startsWith('xml:')) used.push(attribute);
  }
  let missing = '';
  for (const { name, namespaceURI } of used) {
    const prefix = prefixOf(name);
    if (namespaceURI && declare(prefix, namespaceURI)) {
      missing += written(prefix ? `xmlns:${prefix}` : 'xmlns', namespaceURI);
    }
  }
  return [missing + markup, scope];
}

interface Open {
  /** The children that are still to be written, last first. */
  readonly rest: PublicNode[];
  readonly endTag: string;
  /** The characters to escape in its texts. */
  readonly special: RegExp | null;
  readonly scope: Scope;
}

function enter<N>(query: Query<N>, element: N, outer: Scope): Open & { startTag: string } {
  const { html, wrap } = query.host;
  const node = wrap(element) as PublicNode;
  const name = writtenName(query, element);
  const isHtml = isHtmlElement(query, element);
  const isVoid = isHtml && VOID.test(name);
  const rest = isVoid ? [] : childrenOf(node).reverse();
  const isEmpty = !html && rest.length === 0;
  const [attributes, scope] = attributesMarkup(query, element, outer);
  return {
    startTag: `<${name}${attributes}${isEmpty ? '/>' : '>'}`,
    endTag: isVoid || isEmpty ? '' : `</${name}>`,
    special: isHtml && holdsRawText(name, node) ? null : (html ? SPECIAL.html : SPECIAL.xml).text,
    rest,
    scope,
  };
}

export function markupOf<N>(
  query: Query<N>,
  root: N,
  extent: 'innerHTML' | 'outerHTML',
  isLeftOut: IsLeftOut<N>,
): string {
  const noScope = Object.create(null) as Scope;
  const outermost = enter(query, root, noScope);
  const isOuter = extent === 'outerHTML';
  const open: Open[] = [isOuter ? outermost : { ...outermost, endTag: '', scope: noScope }];
  let markup = isOuter ? outermost.startTag : '';
  while (open.length > 0) {
    const parent = open[open.length - 1];
    const node = parent.rest.pop();
    const piece = node ? leafMarkup(node, parent.special) : open.pop()!.endTag;
    if (piece !== null) {
      markup += piece;
    } else if (node!.nodeType !== 1 || node!.rawTagName === null) {
      // A fragment among the children, as parse5 makes for a template.
      open.push({ ...parent, rest: childrenOf(node!).reverse(), endTag: '' });
    } else {
      const element = query.host.unwrap(node!);
      if (isLeftOut?.(element)) continue;
      const child = enter(query, element, parent.scope);
      markup += child.startTag;
      open.push(child);
    }
  }
  return markup;
}
