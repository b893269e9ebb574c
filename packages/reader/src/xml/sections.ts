// Comments, CDATA, processing instructions and the doctype. Each scanner takes the offset of the `<`,
// and gives the offset after the `>`.

import { LINE_ENDS, NON_ASCII } from '../tree/chunk';
import { Leaf, type LeafType } from '../tree/leaf';
import { CDATA_NODE, COMMENT_NODE, INSTRUCTION_NODE } from '../tree/node';
import { APOSTROPHE, CR, GREATER_THAN, LAST_BLOCK, LEFT_BRACKET, QUOTE } from './bytes';
import { forbiddenLength, isSpace, RIGHT_BRACKET, startsWith, stoppingAt } from './bytes';
import { INCOMPLETE, type Input } from './input';
import type { TreeBuilder } from './tree-builder';

interface Section {
  readonly type: LeafType;
  /** What ends it. A comment may hold no `--` either, so there the `>` is checked afterwards. */
  readonly terminator: string;
  readonly table: Uint8Array;
}

const section = (type: LeafType, terminator: string): Section => ({
  type,
  terminator,
  table: stoppingAt(terminator[0]),
});
const COMMENT = /* @__PURE__ */ section(COMMENT_NODE, '--');
const CDATA = /* @__PURE__ */ section(CDATA_NODE, ']]>');
const INSTRUCTION = /* @__PURE__ */ section(INSTRUCTION_NODE, '?>');

const DECLARATION =
  /^version\s*=\s*(["'])(1\.\d+)\1(\s+encoding\s*=\s*("[^"]*"|'[^']*'))?(\s+standalone\s*=\s*(["'])(yes|no)\6)?\s*$/;

/** The content from `start` to the terminator, and where that stands. Control characters are kept. */
function readContent(input: Input, start: number, { type, terminator, table }: Section) {
  const { bytes } = input;
  let needs = 0;
  for (let at = start; ; at++) {
    at = input.skipPlain(table, at);
    needs |= input.skippedNeeds;
    if (at >= input.end) return null;
    if (startsWith(bytes, at, terminator)) {
      return { leaf: new Leaf(type, input.chunk, start, at, needs), end: at };
    }
    if (bytes[at] === CR) needs |= input.lineEnds;
    if (bytes[at] === LAST_BLOCK) needs |= NON_ASCII;
    if (forbiddenLength(bytes, at)) input.repair('control character', at, 'a control character');
  }
}

function readComment(input: Input, start: number, tree: TreeBuilder): number {
  const content = readContent(input, start + '<!--'.length, COMMENT);
  if (content === null) return INCOMPLETE;
  const last = content.end + '--'.length;
  if (input.bytes[last] !== GREATER_THAN) return input.unexpected(last, 'a -- in a comment');
  tree.addLeaf(content.leaf);
  return last + 1;
}

function readCdata(input: Input, start: number, tree: TreeBuilder): number {
  const first = start + '<![CDATA['.length;
  if (tree.depth === 0) input.fail(first - 1, 'text data outside of root node');
  const content = readContent(input, first, CDATA);
  if (content === null) return INCOMPLETE;
  if (content.end > first) tree.addLeaf(content.leaf);
  return content.end + ']]>'.length;
}

function readDeclaration(input: Input, start: number, { target, data }: Leaf, last: number): void {
  const { file } = input;
  if (target !== 'xml') input.fail(last, 'the XML declaration must be in lower case');
  if (!file.isAtStart) input.fail(last, 'an XML declaration must be at the start of the document');
  if (input.offsetOf(start) > 0) {
    file.repairs.note('leading space', () => '1:1', 'white space before the declaration');
  }
  const parts = DECLARATION.exec(data) ?? input.fail(last, 'the XML declaration is invalid');
  file.isVersion11 = parts[2] === '1.1';
}

export function readInstruction(input: Input, start: number, tree: TreeBuilder): number {
  const { bytes } = input;
  const name = input.file.names.read(input, start + '<?'.length);
  const nameEnd = start + '<?'.length + name.length;
  if (nameEnd + 1 >= input.end) return INCOMPLETE;
  if (!name.isValid || !(isSpace(bytes[nameEnd]) || startsWith(bytes, nameEnd, '?>'))) {
    input.fail(nameEnd, 'disallowed character in processing instruction name');
  }
  let first = nameEnd;
  while (isSpace(bytes[first])) first++;
  const content = readContent(input, first, INSTRUCTION);
  if (content === null) return INCOMPLETE;
  content.leaf.target = name.text;
  if (/^xml$/i.test(name.text)) readDeclaration(input, start, content.leaf, content.end + 1);
  else tree.addLeaf(content.leaf);
  return content.end + '?>'.length;
}

/** The offset of the doctype's `>`. Its literals, comments and instructions may hold any sign. */
function doctypeEnd(input: Input, start: number): number {
  const { bytes } = input;
  let isInSubset = false;
  let awaited = '';
  for (let at = start; at < input.end; at++) {
    const byte = bytes[at];
    if (forbiddenLength(bytes, at)) input.repair('control character', at, 'a control character');
    if (awaited) {
      if (startsWith(bytes, at, awaited)) awaited = '';
    } else if (byte === QUOTE || byte === APOSTROPHE) {
      awaited = String.fromCharCode(byte);
    } else if (byte === LEFT_BRACKET || byte === RIGHT_BRACKET) {
      isInSubset = byte === LEFT_BRACKET;
    } else if (!isInSubset) {
      if (byte === GREATER_THAN) return at;
    } else if (startsWith(bytes, at, '<!--')) {
      awaited = '-->';
      at += '!--'.length;
    } else if (startsWith(bytes, at, '<?')) {
      awaited = '?>';
    }
  }
  return INCOMPLETE;
}

function readDoctype(input: Input, start: number, tree: TreeBuilder): number {
  const { dtd } = input.file;
  const first = start + '<!DOCTYPE'.length;
  if (dtd.isRead || tree.hasRoot)
    input.fail(first - 1, 'a doctype must come once, before the root');
  const last = doctypeEnd(input, first);
  if (last === INCOMPLETE) return INCOMPLETE;
  dtd.read(input.chunk.text(first, last, NON_ASCII | LINE_ENDS), input, last);
  return last + 1;
}

/** What starts with `<!`. */
export function readSection(input: Input, start: number, tree: TreeBuilder): number {
  const { bytes } = input;
  if (startsWith(bytes, start, '<![CDATA[')) return readCdata(input, start, tree);
  if (startsWith(bytes, start, '<!--')) return readComment(input, start, tree);
  if (startsWith(bytes, start, '<!DOCTYPE')) return readDoctype(input, start, tree);
  if (start + '<![CDATA['.length > input.end) return INCOMPLETE;
  return input.fail(start + 2, 'expected a comment, CDATA or DOCTYPE after <!');
}
