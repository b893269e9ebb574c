// Reads selectors.json. `JSON.parse` would drop a duplicate name silently, and keeps no places.

import { LocatedError, placeIn, decodeBytes, markedEncoding } from '@joyquery/reader';
import type { NamedSelector } from './module-source';

interface FileEntry extends NamedSelector {
  /** The `line:column` of the name. Worked out only for a message, since it takes a scan. */
  place(): string;
}

const SPACE = /[ \t\r\n]*/y;
const STRING_PART = /[^"\\\0-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

function decode(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes) ?? 'UTF-8';
  const { text, firstFault } = decodeBytes(bytes, encoding);
  // A guess at the code page would compile a selector that quietly matches nothing.
  if (firstFault)
    throw new LocatedError(firstFault, `this is not ${encoding}; save the file as UTF-8`);
  return text;
}

class Scanner {
  offset = 0;

  constructor(readonly text: string) {
    this.skip(SPACE);
  }

  fail(reason: string): never {
    throw new LocatedError(placeIn(this.text, this.offset), reason);
  }

  expected(what: string): never {
    const [found] = this.text.slice(this.offset, this.offset + 2);
    this.fail(`expected ${what}, found ${found ? JSON.stringify(found) : 'the end of the file'}`);
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    const isThere = pattern.test(this.text);
    if (isThere) this.offset = pattern.lastIndex;
    return isThere;
  }

  /** Takes the character if it comes next, and the space after it. */
  take(character: string): boolean {
    if (this.text[this.offset] !== character) return false;
    this.offset++;
    return this.skip(SPACE);
  }

  string(what: string): string {
    const start = this.offset;
    if (this.text[start] !== '"') this.expected(`${what} in double quotes`);
    this.offset++;
    while (this.skip(STRING_PART));
    if (this.text[this.offset] === '\\') this.fail('in JSON, a backslash is written \\\\');
    const end = this.offset + 1;
    if (!this.take('"')) this.expected('the closing quote');
    return JSON.parse(this.text.slice(start, end)) as string;
  }
}

/** Every entry in the file's order, duplicates included. Throws a `LocatedError`. */
export function parseSelectorsFile(bytes: Uint8Array): FileEntry[] {
  const scanner = new Scanner(decode(bytes));
  const entries: FileEntry[] = [];
  if (!scanner.take('{')) scanner.expected('a JSON object such as {"rows": "table tr"}');
  if (!scanner.take('}')) {
    do {
      const { offset } = scanner;
      const name = scanner.string('a name');
      if (!scanner.take(':')) scanner.expected('":"');
      const selector = scanner.string(`the selector of ${JSON.stringify(name)}`);
      entries.push({ name, selector, place: () => placeIn(scanner.text, offset) });
    } while (scanner.take(','));
    if (!scanner.take('}')) scanner.expected('"," or "}"');
  }
  if (scanner.offset < scanner.text.length) scanner.expected('the end of the file');
  return entries;
}
