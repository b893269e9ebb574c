import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE, XLINK_NAMESPACE } from '@joyquery/core';

/** What feeds, sitemaps and images mean by the prefixes that they most often fail to declare. */
const USUAL_NAMESPACES = new Map([
  ['atom', 'http://www.w3.org/2005/Atom'],
  ['content', 'http://purl.org/rss/1.0/modules/content/'],
  ['dc', 'http://purl.org/dc/elements/1.1/'],
  ['dcterms', 'http://purl.org/dc/terms/'],
  ['image', 'http://www.google.com/schemas/sitemap-image/1.1'],
  ['itunes', 'http://www.itunes.com/dtds/podcast-1.0.dtd'],
  ['media', 'http://search.yahoo.com/mrss/'],
  ['mml', MATHML_NAMESPACE],
  ['rdf', 'http://www.w3.org/1999/02/22-rdf-syntax-ns#'],
  ['svg', SVG_NAMESPACE],
  ['xhtml', HTML_NAMESPACE],
  ['xlink', XLINK_NAMESPACE],
  ['xsi', 'http://www.w3.org/2001/XMLSchema-instance'],
]);

/** A URI for a prefix that the file does not declare. No two prefixes get the same. */
export function assumedNamespace(prefix: string, given: Readonly<Record<string, string>>): string {
  if (Object.hasOwn(given, prefix)) return given[prefix];
  return USUAL_NAMESPACES.get(prefix) ?? `urn:x-undeclared:${prefix}`;
}
