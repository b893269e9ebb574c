// For parsers that keep names as written: works out the namespaces that a browser would give.

import {
  HTML_NAMESPACE,
  localPart,
  lowerCase,
  MATHML_NAMESPACE,
  nearest,
  once,
  prefixOf,
  SVG_NAMESPACE,
  XLINK_NAMESPACE,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  type Attribute,
  type Host,
  type Query,
  type Predicate,
} from '@joyquery/core';

/** The children of these SVG and MathML elements are HTML again. */
const HOLDS_HTML = /^(foreignobject|desc|title|mi|mo|mn|ms|mtext)$/;
const HTML_ENCODING = /^(text\/html|application\/xhtml\+xml)$/i;
const COLON = 58;

/** `localPart(qualifiedName) === name`, without making a string. */
export function hasLocalPart(qualifiedName: string, name: string): boolean {
  const extra = qualifiedName.length - name.length;
  if (extra === 0) return qualifiedName === name && !name.includes(':');
  return extra > 1 && qualifiedName.charCodeAt(extra - 1) === COLON && qualifiedName.endsWith(name);
}

/** Whether an attribute written with this name is in no namespace. */
export function isPlainAttribute(name: string, html: boolean): boolean {
  return html || !(name === 'xmlns' || name.includes(':'));
}

/** The namespace that the HTML parser switches to at this element, if it does. */
function switchesTo<N>(element: N, { host }: Query<N>): string | null {
  if (host.hasName(element, 'svg')) return SVG_NAMESPACE;
  if (host.hasName(element, 'math')) return MATHML_NAMESPACE;
  const parent = host.parent(element);
  if (parent === null) return null;
  const holdsHtml = host.hasName(parent, 'annotation-xml')
    ? HTML_ENCODING.test(host.attribute(parent, 'encoding') ?? '')
    : HOLDS_HTML.test(host.localName(parent));
  return holdsHtml ? HTML_NAMESPACE : null;
}

function namespaceInHtml<N>(element: N, query: Query<N>): string {
  const switching = nearest(query, element, query.host.parent, switchesTo);
  return switching === null ? HTML_NAMESPACE : switchesTo(switching, query)!;
}

export function inferNamespaces<N>(
  html: boolean,
  qualifiedName: (element: N) => string,
  writtenAttributes: (element: N) => [name: string, value: string][],
): Pick<
  Host<N>,
  'localName' | 'qualifiedName' | 'namespace' | 'namespaceFollowsName' | 'attributes'
> {
  function resolve(prefix: string, element: N, query: Query<N>): string | null {
    if (prefix === 'xml') return XML_NAMESPACE;
    const wanted = prefix ? `xmlns:${prefix}` : 'xmlns';
    const declaration = (node: N) => writtenAttributes(node).find(([name]) => name === wanted);
    const declares = once<N, Predicate<N>>(query, wanted, () => declaration);
    const declaring = nearest(query, element, query.host.parent, declares);
    return (declaring !== null && declaration(declaring)![1]) || null;
  }

  function attributeNamespace(name: string, element: N, query: Query<N>): string | null {
    const prefix = prefixOf(name);
    if (prefix === '' && name !== 'xmlns') return null;
    if (html && namespaceInHtml(element, query) === HTML_NAMESPACE) return null;
    if (prefix === '' || prefix === 'xmlns') return XMLNS_NAMESPACE;
    if (!html) return resolve(prefix, element, query);
    return prefix === 'xlink' ? XLINK_NAMESPACE : prefix === 'xml' ? XML_NAMESPACE : null;
  }

  return {
    localName: (element) => (html ? lowerCase : localPart)(qualifiedName(element)),
    qualifiedName,
    namespace: html
      ? namespaceInHtml
      : (element, query) => resolve(prefixOf(qualifiedName(element)), element, query),
    namespaceFollowsName: html,
    attributes: (element, query) =>
      writtenAttributes(element).map(([name, value]): Attribute => {
        const namespaceURI = attributeNamespace(name, element, query);
        return { namespaceURI, localName: namespaceURI ? localPart(name) : name, name, value };
      }),
  };
}
