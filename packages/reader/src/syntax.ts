// What a file's name, media type and first characters say that it is.

import { belongsInWebPage } from './element-names';
import type { Syntax } from './options';

const HTML_EXTENSION = /\.s?html?(\.gz)?$/i;
const XML_EXTENSION =
  /\.(xml|xhtml|xht|svgz?|rss|atom|rdf|xslt?|xsd|wsdl|opml|kml|gpx|mml|plist)(\.gz)?$/i;
const XML_DECLARATION = /^[\s\0-\x1f]*<\?xml\s/i;
const HTML_DOCTYPE = /<!doctype\s+html/i;
const INTERNAL_SUBSET = /<!DOCTYPE\s+(?!html\b)[^\s<>[][^<>[]*\[/i;
const TABLE_PART = /^(t[dhr]|tbody|thead|tfoot|caption|col|colgroup)$/i;
/** Comments, instructions and literals are matched too, so that what they hold is passed over. */
const IN_PROLOG =
  /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|"[^"]*"?|'[^']*'?|<([a-zA-Z_:\xc0-\ufffd][^\s/>]*)/g;

/**
 * The name of the first element, or `''` if text or HTML's doctype comes before it. `undefined` if
 * the markup ends before that is known.
 */
export function firstElementName(markup: string): string | undefined {
  if (/^[\s\0-\x1f]*[^<\s\0-\x1f]/.test(markup)) return '';
  for (const { 0: found, 1: name, index } of markup.matchAll(IN_PROLOG)) {
    if (name === undefined) continue;
    if (index + found.length === markup.length) break;
    return HTML_DOCTYPE.test(markup.slice(0, index)) ? '' : name;
  }
  return undefined;
}

function syntaxByName(name: string): Syntax | undefined {
  return HTML_EXTENSION.test(name) ? 'html' : XML_EXTENSION.test(name) ? 'xml' : undefined;
}

export const isMarkupName = (name: string): boolean => syntaxByName(name) !== undefined;

function syntaxByMediaType(contentType: string): Syntax | undefined {
  if (/^\s*text\/html\s*(;|$)/i.test(contentType)) return 'html';
  return /^[^;]*[/+]xml\s*(;|$)/i.test(contentType) ? 'xml' : undefined;
}

/** Pages of the XHTML years start with a declaration and are often malformed, so it comes last. */
export function statedSyntax(contentType: string, name: string, start: string): Syntax | undefined {
  const declared = XML_DECLARATION.test(start) ? 'xml' : undefined;
  return syntaxByMediaType(contentType) ?? syntaxByName(name) ?? declared;
}

/** No element is complete before the first of these, so waiting for it holds no record back. */
const END_OF_OPENING = /<[/!?]|\/>/;
const UNQUOTED_VALUE =
  /<[^\s<>]+(?:\s+[^\s<>=]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s+[^\s<>=]+\s*=\s*[^\s"']/;

/** Whether more of the markup could not change the guess. */
export function isEnoughToGuess(start: string): boolean {
  const name = firstElementName(start);
  return (
    name !== undefined && (name === '' || belongsInWebPage(name) || END_OF_OPENING.test(start))
  );
}

/** `<noindex><a href=x>` cannot be XML, whatever its first element is. */
const opensAsHtml = (start: string): boolean =>
  UNQUOTED_VALUE.test(start.split(END_OF_OPENING, 1)[0]);

export function guessSyntax(start: string): Syntax {
  const name = firstElementName(start);
  // A DTD may be longer than the start that is looked at.
  if (name === undefined) return INTERNAL_SUBSET.test(start) ? 'xml' : 'html';
  return name === '' || belongsInWebPage(name) || opensAsHtml(start) ? 'html' : 'xml';
}

export const startsWithTablePart = (markup: string): boolean =>
  TABLE_PART.test(firstElementName(markup) ?? '');

export const looksLikeWebPage = (start: string): boolean =>
  HTML_DOCTYPE.test(start.slice(0, start.search(/<[a-z]/i))) ||
  /^html$/i.test(firstElementName(start) ?? '');

/** Whether a string that should be markup is plainly a URL or a path. */
export function looksLikeAddress(text: string): boolean {
  const address = text.trim();
  if (address.length > 4096 || /[<\n]/.test(address)) return false;
  const isUrl = /^((https?|file|ftp):\/\/|www\.)\S+$/i.test(address);
  const isPath = /^(\.{0,2}\/|~\/|\.{1,2}\\|\\\\|[a-z]:[\\/])\S/i.test(address);
  return isUrl || isPath || isMarkupName(address);
}
