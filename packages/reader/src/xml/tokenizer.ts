// Scans a chunk of UTF-8, checks it, and hands what it finds to the tree builder. It makes no string
// of a text or a value: it notes where that lies, and what decoding it will need.

import { LocatedError } from '../errors';
import { NON_ASCII, REFERENCES } from '../tree/chunk';
import { AMPERSAND, BANG, CR, LAST_BLOCK, LESS_THAN, QUESTION_MARK, RIGHT_BRACKET } from './bytes';
import { forbiddenLength, isSpace, SLASH, SPACE, startsWith, stoppingAt } from './bytes';
import { INCOMPLETE, type Input } from './input';
import { ordinaryReferenceEnd, readSpecial } from './references';
import { readInstruction, readSection } from './sections';
import { readEndTag, readStartTag } from './tags';
import type { TreeBuilder } from './tree-builder';

const IN_TEXT = /* @__PURE__ */ stoppingAt('<&]');

function readMarkup(input: Input, start: number, tree: TreeBuilder): number {
  const second = input.bytes[start + 1];
  if (second === SLASH) return readEndTag(input, start, tree);
  if (second === BANG) return readSection(input, start, tree);
  if (second === QUESTION_MARK) return readInstruction(input, start, tree);
  return readStartTag(input, start, tree);
}

/** An entity's elements must start and end in it. */
function readEntity(input: Input, tree: TreeBuilder): void {
  const { depth, floor } = tree;
  tree.floor = depth;
  tokenize(input, tree);
  tree.floor = floor;
  if (!tree.isDone && (input.position < input.end || tree.depth > depth)) {
    input.fail(0, 'an entity ends in the middle of its markup');
  }
}

/** What a plain text stops at, other than markup. */
function readOddity(input: Input, at: number, tree: TreeBuilder): number {
  const byte = input.bytes[at];
  if (byte === RIGHT_BRACKET && startsWith(input.bytes, at, ']]>')) {
    input.fail(at + 2, 'the string "]]>" is disallowed in char data');
  }
  // The next chunk may start with the rest of a `]]>` or of a CR LF.
  if (byte === RIGHT_BRACKET || byte === CR) return INCOMPLETE;
  const special = readSpecial(input, at);
  if (special === INCOMPLETE) return INCOMPLETE;
  if (special.needsParsing) readEntity(input.include(special.text, special.end - 1), tree);
  else tree.addText(special.text);
  return special.end;
}

/** A text need not be complete: the builder joins its pieces. */
function readText(input: Input, start: number, tree: TreeBuilder): number {
  const { bytes, end } = input;
  let needs = 0;
  let at = start;
  for (;;) {
    at = input.skipPlain(IN_TEXT, at);
    needs |= input.skippedNeeds;
    const byte = bytes[at];
    if (byte === LESS_THAN) break;
    if (byte === AMPERSAND) {
      const after = ordinaryReferenceEnd(bytes, at);
      if (after === 0) break;
      needs |= REFERENCES;
      at = after - 1;
    } else if (byte === CR) {
      if (at + 1 === end && !input.isLast) break;
      needs |= input.lineEnds;
    } else if (byte === RIGHT_BRACKET) {
      if (at + 2 >= end ? !input.isLast : startsWith(bytes, at, ']]>')) break;
    } else if (byte === LAST_BLOCK && forbiddenLength(bytes, at) === 0) {
      needs |= NON_ASCII;
    } else {
      break;
    }
    at++;
  }
  if (at === start) return readOddity(input, at, tree);
  tree.addSpan(input.chunk, start, at, needs);
  return at;
}

/** Outside the root element, there may be only white space between the markup. */
function readSpace(input: Input, start: number): number {
  const { bytes } = input;
  let at = start;
  while (isSpace(bytes[at])) at++;
  // A chunk must not end within a CR LF, or it would count as two lines.
  if (at === input.end && bytes[at - 1] === CR && !input.isLast) at--;
  if (at > start) return at;
  if (bytes[at] === CR) return INCOMPLETE;
  if (bytes[at] >= SPACE) input.fail(at, 'text data outside of root node');
  input.repair('control character', at, 'a control character');
  return at + 1;
}

function readTopLevel(input: Input, at: number, tree: TreeBuilder): number {
  const byte = input.bytes[at];
  if (byte !== LESS_THAN) {
    if (!tree.hasRoot || isSpace(byte)) return readSpace(input, at);
    tree.leaveRest(input, at);
    return at;
  }
  const isTrailing = tree.hasRoot && !tree.takesMoreRoots;
  try {
    const next = readMarkup(input, at, tree);
    if (next !== INCOMPLETE) input.file.isAtStart = false;
    else if (isTrailing && input.isLast) tree.leaveRest(input, at);
    return next;
  } catch (error) {
    if (!isTrailing || tree.isDone || !(error instanceof LocatedError)) throw error;
    tree.leaveRest(input, at);
    return at;
  }
}

/** Reads from the input's `position`, and leaves that at the first token that is incomplete. */
export function tokenize(input: Input, tree: TreeBuilder): void {
  const { bytes, end } = input;
  let markupEnd = 0;
  for (let at = input.position; at < end && !tree.isDone; input.position = at) {
    const isMarkup = bytes[at] === LESS_THAN;
    if (tree.depth === 0) at = readTopLevel(input, at, tree);
    else at = isMarkup ? readMarkup(input, at, tree) : readText(input, at, tree);
    if (at === INCOMPLETE) break;
    if (isMarkup) markupEnd = at;
  }
  if (markupEnd > 0) input.file.textStart = input.offsetOf(markupEnd);
}
