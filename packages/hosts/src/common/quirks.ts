// Which doctypes put a document in quirks mode (HTML, "the initial insertion mode"), for the hosts
// whose parser does not record the mode.

import { equalsLower } from '@joyquery/core';

export interface Doctype {
  readonly name: string;
  readonly publicId: string;
  readonly systemId: string;
}

/** The standard's list of public identifiers, shortened to owners where it names all their DTDs. */
const LEGACY = new RegExp(
  '^(?:html$|-/w3c/dtd html 4\\.0 transitional/en$|\\+//silmaril//|-//(?:' +
    "as|advasoft ltd|ietf|metrius|microsoft|netscape comm\\. corp\\.|o'reilly and associates|" +
    'sq|softquad(?: software)?|spyglass|sun microsystems corp\\.|w3o|webtechs)//|' +
    '-//w3c//dtd (?:html 3|html 4\\.0 (?:frameset|transitional)//|html experimental|w3 html//))',
  'i',
);
const HTML_4_01 = /^-\/\/w3c\/\/dtd html 4\.01 (?:frameset|transitional)\/\//i;
const IBM = /^http:\/\/www\.ibm\.com\/data\/dtd\/v11\/ibmxhtml1-transitional\.dtd$/i;

const unquoted = (id: string | undefined): string => (id ?? '').replace(/^["']|["']$/g, '');

/** The last doctype with an identifier and its verdict, since each query asks again. */
let lastIds = { publicId: '', systemId: '', isQuirky: false };

export function isQuirkyDoctype(doctype: Doctype | null | undefined): boolean {
  if (!doctype || !equalsLower(doctype.name, 'html')) return true;
  const { publicId, systemId } = doctype;
  if (!publicId && !systemId) return false;
  if (publicId !== lastIds.publicId || systemId !== lastIds.systemId) {
    // xmldom leaves the quotes on, and so does `parseDoctype`.
    const [owner, system] = [unquoted(publicId), unquoted(systemId)];
    const isQuirky = LEGACY.test(owner) || IBM.test(system) || (!system && HTML_4_01.test(owner));
    lastIds = { publicId, systemId, isQuirky };
  }
  return lastIds.isQuirky;
}

function parseDoctype(text: string): Doctype {
  const [, name = '', keyword = '', first = '', second = ''] =
    /^!doctype\s*([^\s>]*)\s*(public|system)?\s*("[^"]*"|'[^']*')?\s*("[^"]*"|'[^']*')?/i.exec(
      text,
    ) ?? [];
  const [publicId, systemId] = /public/i.test(keyword) ? [first, second] : ['', first];
  return { name, publicId, systemId };
}

let lastText = { text: '', isQuirky: true };

/** Takes what follows the `<` of a doctype. Any other text means that there is none. */
export function isQuirkyDoctypeText(text: string): boolean {
  if (text === lastText.text) return lastText.isQuirky;
  if (equalsLower(text, '!doctype html')) return false;
  lastText = { text, isQuirky: isQuirkyDoctype(parseDoctype(text)) };
  return lastText.isQuirky;
}
