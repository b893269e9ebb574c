import {
  ELEMENT_NODE,
  HTML_NAMESPACE,
  lowerCase,
  nearest,
  once,
  shadowIncludingParent,
  SVG_NAMESPACE,
  treeTop,
  XML_NAMESPACE,
  type Query,
} from '@joyquery/core';
import { attributeValues, hasPrefix } from './attributes';

function ownLanguage<N>(element: N, query: Query<N>): string | null {
  const { attribute, namespace } = query.host;
  const [xmlLanguage] = attributeValues(query, element, XML_NAMESPACE, 'lang');
  const language = xmlLanguage ?? attribute(element, 'lang');
  if (xmlLanguage !== undefined || language === null) return language;
  return [HTML_NAMESPACE, SVG_NAMESPACE].includes(namespace(element, query)!) ? language : null;
}

const hasOwnLanguage = <N>(element: N, query: Query<N>): boolean =>
  ownLanguage(element, query) !== null;

/** What the last `<meta http-equiv="content-language">` sets, in HTML and XHTML. */
function defaultLanguage<N>(query: Query<N>): string {
  const { html, collect, hasName, attribute, namespace, nodeType, firstChild } = query.host;
  const top = treeTop(query);
  const root = nodeType(top) === ELEMENT_NODE ? top : firstChild(top);
  if (!html && (root === null || namespace(root, query) !== HTML_NAMESPACE)) return '';
  const setsLanguage = (element: N): boolean =>
    hasName(element, 'meta') && /^content-language$/i.test(attribute(element, 'http-equiv') ?? '');
  const meta = collect(query, top, { names: ['meta'] }, setsLanguage, Infinity).pop();
  return (meta !== undefined && attribute(meta, 'content')) || '';
}

/** Extended filtering, RFC 4647 section 3.3.2. */
function fitsRange(language: string, range: string): boolean {
  const [primary, ...subtags] = language.split('-');
  const [wantedPrimary, ...wanted] = range.split('-');
  if (wantedPrimary === '*' ? primary === '' : wantedPrimary !== primary) return false;
  return wanted.every((subtag) => {
    while (subtag !== '*' && subtags.length > 0) {
      const actual = subtags.shift()!;
      if (actual === subtag) return true;
      if (actual.length === 1) break;
    }
    return subtag === '*';
  });
}

/** `:lang()`. Browsers match a plain identifier as a prefix; other ranges are extended ones. */
export function hasLanguage<N>(
  query: Query<N>,
  element: N,
  range: string,
  isExtended: boolean,
): boolean {
  const declaring = nearest(query, element, shadowIncludingParent, hasOwnLanguage);
  const language = lowerCase(
    declaring === null
      ? once(query, defaultLanguage, defaultLanguage)
      : ownLanguage(declaring, query)!,
  );
  return isExtended ? fitsRange(language, range) : hasPrefix(language, range);
}
