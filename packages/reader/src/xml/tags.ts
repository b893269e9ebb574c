// Start tags and end tags. Each scanner takes the offset of the `<`, and gives the offset after the
// `>`. Nothing is built from a tag before it has ended, since an incomplete one is read again.

import { MAX_ATTRIBUTES } from '../limits';
import { Attribute } from '../tree/attribute';
import { NON_ASCII, REFERENCES, SPACES } from '../tree/chunk';
import { Element } from '../tree/element';
import { expandValue } from './attribute-value';
import { AMPERSAND, APOSTROPHE, EQUALS, GREATER_THAN, LESS_THAN, QUOTE, SLASH } from './bytes';
import { forbiddenLength, isSpace, LAST_BLOCK, SPACE, stoppingAt } from './bytes';
import { INCOMPLETE, type Input } from './input';
import { ordinaryReferenceEnd } from './references';
import type { TreeBuilder } from './tree-builder';

const IN_VALUE = /* @__PURE__ */ stoppingAt('<&"\'\t\n');
/** Beside the bits of `Chunk.text`: the value has an entity or a flaw. */
const SPECIAL = 16;
/** Up to this many attributes, comparing each pair is faster than a set. */
const FEW_ATTRIBUTES = 16;

/** A value that has to be expanded, once its tag is known to be complete. */
interface SpecialValue {
  readonly place: number;
  readonly start: number;
  readonly end: number;
}

function skipSpace(input: Input, at: number): number {
  const { bytes } = input;
  for (; bytes[at] <= SPACE && at < input.end; at++) {
    if (!isSpace(bytes[at])) input.repair('control character', at, 'a control character');
  }
  return at;
}

function repeatedName(attributes: readonly Attribute[]): string | undefined {
  if (attributes.length > FEW_ATTRIBUTES) {
    const seen = new Set<string>();
    return attributes.find(({ name }) => seen.size === seen.add(name).size)?.name;
  }
  for (let place = 1; place < attributes.length; place++) {
    const { name } = attributes[place];
    for (let earlier = 0; earlier < place; earlier++) {
      if (attributes[earlier].name === name) return name;
    }
  }
  return undefined;
}

/** Gives the offset of the `/` or `>` after them. */
function readAttributes(input: Input, at: number, element: Element, tree: TreeBuilder): number {
  const { bytes, chunk } = input;
  let attributes: Attribute[] | undefined;
  let specials: SpecialValue[] | undefined;
  for (;;) {
    const nameStart = skipSpace(input, at);
    if (bytes[nameStart] === GREATER_THAN || bytes[nameStart] === SLASH) {
      at = nameStart;
      break;
    }
    if (nameStart === at) {
      const fault = attributes ? 'no whitespace between attributes' : TAG_NAME_FAULT;
      return input.unexpected(at, fault);
    }
    const name = input.file.names.read(input, nameStart);
    at = skipSpace(input, nameStart + name.length);
    if (at >= input.end) return INCOMPLETE;
    if (!name.isValid) input.fail(nameStart, 'disallowed character in attribute name');
    if (bytes[at] !== EQUALS) input.fail(at, 'attribute without value');
    at = skipSpace(input, at + 1);
    const quote = bytes[at];
    if (quote !== QUOTE && quote !== APOSTROPHE) {
      return input.unexpected(at, 'unquoted attribute value');
    }

    const start = ++at;
    let needs = 0;
    for (; ; at++) {
      at = input.skipPlain(IN_VALUE, at);
      needs |= input.skippedNeeds;
      const byte = bytes[at];
      if (byte === quote) break;
      if (byte === LESS_THAN || at >= input.end) return input.unexpected(at, 'a < in an attribute');
      if (byte === AMPERSAND) needs |= ordinaryReferenceEnd(bytes, at) ? REFERENCES : SPECIAL;
      else if (forbiddenLength(bytes, at)) needs |= SPECIAL;
      else if (byte === LAST_BLOCK) needs |= NON_ASCII;
      else if (byte < SPACE) needs |= SPACES | input.lineEnds;
    }
    if (needs & SPECIAL) (specials ??= []).push({ place: attributes?.length ?? 0, start, end: at });
    const attribute = new Attribute(element, name.text, chunk, start, at++, needs);
    // A first `push` would reserve room for 17, and many elements have one.
    if (attributes === undefined) attributes = [attribute];
    else if (attributes.push(attribute) > MAX_ATTRIBUTES) {
      input.fail(nameStart, `a tag is past the limit of ${MAX_ATTRIBUTES} attributes`);
    }
    if (name.concernsNamespaces) tree.expectNamespaces();
  }
  if (attributes === undefined) return at;
  if (bytes[at] === SLASH && at + 1 >= input.end) return INCOMPLETE;
  const repeated = repeatedName(attributes);
  if (repeated !== undefined) input.fail(at, `duplicate attribute: ${repeated}`);
  if (specials) expandSpecials(input, attributes, specials);
  element.attributes = attributes;
  return at;
}

function expandSpecials(input: Input, attributes: Attribute[], specials: SpecialValue[]): void {
  for (const { place, start, end } of specials) {
    const { ownerElement, name } = attributes[place];
    attributes[place] = new Attribute(ownerElement, name, expandValue(input, start, end, name));
  }
}

const TAG_NAME_FAULT = 'disallowed character in tag name';

export function readStartTag(input: Input, start: number, tree: TreeBuilder): number {
  const { bytes } = input;
  const name = input.file.names.read(input, start + 1);
  let at = start + 1 + name.length;
  if (!name.isValid) return at >= input.end ? INCOMPLETE : input.fail(start + 1, TAG_NAME_FAULT);
  const element = new Element(tree.document, name.text, name.localName, null);
  if (bytes[at] !== GREATER_THAN) at = readAttributes(input, at, element, tree);
  if (at === INCOMPLETE) return INCOMPLETE;
  const isEmpty = bytes[at] === SLASH;
  if (isEmpty && bytes[++at] !== GREATER_THAN) return input.unexpected(at, 'expected > after /');
  tree.open(element, name, input, at);
  if (isEmpty && !tree.isDone) tree.close(input, at);
  return at + 1;
}

export function readEndTag(input: Input, start: number, tree: TreeBuilder): number {
  const { bytes } = input;
  const expected = tree.openName;
  if (expected !== null) {
    const end = start + 2 + expected.length;
    if (expected.isAt(input.chunk, start + 2) && bytes[end] === GREATER_THAN) {
      tree.close(input, end);
      return end + 1;
    }
  }
  const name = input.file.names.read(input, start + 2);
  const end = skipSpace(input, start + 2 + name.length);
  if (bytes[end] !== GREATER_THAN || !name.isValid) {
    return input.unexpected(end, 'disallowed character in closing tag');
  }
  tree.closeNamed(name.text, input, end);
  return end + 1;
}
