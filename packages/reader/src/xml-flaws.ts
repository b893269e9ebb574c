// Finds the flaws that must be mended in the text, before the parser gets to them.

import type { FlawKind } from './repairs';

export interface Flaw {
  readonly kind: FlawKind;
  readonly fault: string;
  readonly offset: number;
  readonly source: string;
  readonly replacement: string;
}

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'g');

/** With the two non-characters that XML forbids too. */
const CONTROL = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/;
const COMMENT = /<!--[^]*?(?:-->|$)/;
const CDATA = /<!\[CDATA\[[^]*?(?:]]>|$)/;
const INSTRUCTION = /<\?[^]*?(?:\?>|$)/;
const LITERAL = /"[^"]*"|'[^']*'/;
const START_TAG = /<(?=[a-zA-Z_:\xc0-\ufffd])/;
const CHARACTER_REFERENCE = /&#(?:\d+|x[\da-fA-F]+);/;
/** No name follows that ends in `;`. Other letters than ASCII's are taken to fit a name. */
const STRAY_AMPERSAND = /&(?![a-zA-Z_:\xc0-\ufffd][-.\w:\xb7-\ufffd]*;)/;

// Comments and the like are matched too, so that what they hold is passed over.
const IN_PROLOG = anyOf(COMMENT, INSTRUCTION, LITERAL, START_TAG, CONTROL);
const IN_ELEMENTS = anyOf(
  COMMENT,
  CDATA,
  INSTRUCTION,
  CHARACTER_REFERENCE,
  STRAY_AMPERSAND,
  CONTROL,
);

const LEADING_SPACE = /^[\s\0-\x1f]+(?=<\?xml\s)/;
const VERSION_1_1 = /^\s*<\?xml\s+version\s*=\s*["']1\.1/;

/** Where the root element starts, past any comments, instructions and doctype. */
export function rootOffset(text: string): number {
  for (const { 0: found, index } of text.matchAll(IN_PROLOG)) if (found === '<') return index;
  return text.length;
}

function refersToControl(reference: string, isVersion11: boolean): boolean {
  const code = Number(`0${reference.slice('&#'.length, -1)}`);
  // XML 1.1 allows control characters that are written as references.
  if (isVersion11 && code > 0 && code < 0x20) return false;
  return code <= 0xffff && CONTROL.test(String.fromCharCode(code));
}

function controlAt(offset: number, source: string, replacement = ''): Flaw {
  return { kind: 'control character', fault: 'a control character', offset, source, replacement };
}

/** Those in a comment, an instruction or CDATA are flaws too, but are kept as they are. */
function* controlsWithin(section: string, offset: number): Generator<Flaw> {
  if (!CONTROL.test(section)) return;
  for (const { 0: source, index } of section.matchAll(anyOf(CONTROL))) {
    yield controlAt(offset + index, source, source);
  }
}

/** The flaws in the order of the text. A well-formed file has none. */
export function* flawsIn(text: string): Generator<Flaw> {
  const space = LEADING_SPACE.exec(text)?.[0] ?? '';
  if (space) {
    const fault = 'white space before the declaration';
    yield { kind: 'leading space', fault, offset: 0, source: space, replacement: '' };
  }

  const root = rootOffset(text);
  for (const { 0: source, index } of text.slice(space.length, root).matchAll(IN_PROLOG)) {
    const offset = space.length + index;
    if (source[0] === '<') yield* controlsWithin(source, offset);
    else if (CONTROL.test(source[0])) yield controlAt(offset, source);
  }

  const isVersion11 = VERSION_1_1.test(text);
  for (const { 0: source, index } of text.slice(root).matchAll(IN_ELEMENTS)) {
    const offset = root + index;
    if (source === '&') {
      yield { kind: 'stray ampersand', fault: 'a stray &', offset, source, replacement: '&amp;' };
    } else if (source[0] === '<') {
      yield* controlsWithin(source, offset);
    } else if (source[0] !== '&' || refersToControl(source, isVersion11)) {
      yield controlAt(offset, source);
    }
  }
}
