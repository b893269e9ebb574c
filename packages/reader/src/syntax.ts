// What a file's name and first characters say that it is.

import type { Syntax } from './options';
import { rootOffset } from './xml-flaws';

const HTML_EXTENSION = /\.s?html?(\.gz)?$/i;
const XML_EXTENSION =
  /\.(xml|xhtml|xht|svgz?|rss|atom|rdf|xslt?|xsd|wsdl|opml|kml|gpx|mml|plist)(\.gz)?$/i;
const XML_DECLARATION = /^\s*<\?xml\s/i;
const XML_ROOT = /^<(rss|feed|rdf:RDF|urlset|sitemapindex|opml)[\s/>]/;
const HTML_DOCTYPE = /<!doctype\s+html/i;
const TABLE_PART = /^<(t[dhr]|tbody|thead|tfoot|caption|col|colgroup)[\s/>]/i;

/** The markup from the first tag on; `''` if text or HTML's doctype comes before it. */
function fromFirstTag(markup: string): string {
  const offset = rootOffset(markup);
  const prolog = markup.slice(0, offset);
  return /^\s*(<|$)/.test(prolog) && !HTML_DOCTYPE.test(prolog) ? markup.slice(offset) : '';
}

export function syntaxOf(name: string, start: string): Syntax {
  // Pages of the XHTML years start with a declaration, are often malformed, and work in browsers.
  if (HTML_EXTENSION.test(name)) return 'html';
  if (XML_EXTENSION.test(name) || XML_DECLARATION.test(start)) return 'xml';
  return XML_ROOT.test(fromFirstTag(start)) ? 'xml' : 'html';
}

export const startsWithTablePart = (markup: string): boolean =>
  TABLE_PART.test(fromFirstTag(markup));

export const looksLikeWebPage = (start: string): boolean =>
  /<html[\s>]/i.test(start.slice(0, 1024));
