// Which doctypes put a document in quirks mode (HTML, "the initial insertion mode"), for the hosts
// whose parser does not record the mode.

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

export function isQuirkyDoctype(doctype: Doctype | null | undefined): boolean {
  if (!doctype || doctype.name.toLowerCase() !== 'html') return true;
  if (!doctype.publicId && !doctype.systemId) return false;
  // xmldom leaves the quotes on, and so does `parseDoctype`.
  const [publicId, systemId] = [doctype.publicId, doctype.systemId].map((id) =>
    (id ?? '').replace(/^["']|["']$/g, ''),
  );
  return LEGACY.test(publicId) || IBM.test(systemId) || (!systemId && HTML_4_01.test(publicId));
}

/** Reads what stands between `<` and `>`. */
export function parseDoctype(text: string): Doctype {
  const [, name = '', keyword = '', first = '', second = ''] =
    /^!doctype\s*(\S*)\s*(public|system)?\s*("[^"]*"|'[^']*')?\s*("[^"]*"|'[^']*')?/i.exec(text) ??
    [];
  const [publicId, systemId] = /public/i.test(keyword) ? [first, second] : ['', first];
  return { name, publicId, systemId };
}
