/** Control characters, and the invisible ones that end a line or reverse the text after them. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

const escaped = (character: string): string =>
  character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text from a file or an argument, on one line and with nothing that a terminal would obey. */
export const printable = (text: string): string => text.replace(UNPRINTABLE, escaped);

/** The same for a message of several lines. */
export const printableLines = (text: string): string => text.split('\n').map(printable).join('\n');
