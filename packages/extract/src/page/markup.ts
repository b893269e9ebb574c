// `innerHTML` and `outerHTML` as a browser writes them. The hosts' own will not do: some have none,
// they differ in what they escape, they recurse, and none can leave an element out.

import { ELEMENT_NODE, HTML_NAMESPACE, prefixOf, type Query } from '@joyquery/core';
import {
  childrenOf,
  escape,
  holdsRawText,
  leafMarkup,
  SPECIAL,
  type PublicNode,
} from './markup-leaves';
import type { IsLeftOut } from './plain-text';

const VOID =
  /^(area|base|basefont|bgsound|br|col|embed|frame|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;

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
    } else if (node!.nodeType !== ELEMENT_NODE || node!.rawTagName === null) {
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
