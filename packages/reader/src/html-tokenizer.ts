// parse5's tokenizer takes one character at a time, and makes a token of each word. This one takes
// plain tags and runs of text whole, and leaves everything else to it.

import { html, Token, Tokenizer } from 'parse5';

const { TokenType } = Token;

const TAG_NAME = /[a-z][-a-z\d]*/y;
const ATTRIBUTE = /[ \t\n]+([a-z][-a-z\d_:]*)="([^"&\0\r]*)"/y;
const SPACE = /[ \t\n\f]+/y;
/** Spaces after a word are treated like it. Only a `<frameset>` would drop the word and keep them. */
const TEXT = /[^<&\0\r]+/y;

const MAX_KNOWN_NAMES = 1000;
/** Keeps the search for a repeated name short. */
const MAX_ATTRIBUTES = 16;

/** Where a match at `start` ends; `start` if there is none. */
function endOf(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : start;
}

export class RunTokenizer extends Tokenizer {
  /** So that all elements of a name share one string. */
  private readonly names = new Map<string, { tagName: string; tagID: html.TAG_ID }>();

  protected override _stateData(codePoint: number): void {
    const { html: source, pos: start } = this.preprocessor;
    // They differ at the end, at a carriage return and in a surrogate pair.
    const isAsWritten = source.charCodeAt(start) === codePoint;
    const isTaken =
      isAsWritten &&
      (source[start] === '<' ? this.takeTag(source, start) : this.takeText(source, start));
    if (!isTaken) super._stateData(codePoint);
  }

  /** Emits the text that is pending, and moves on to `end`. */
  private skipTo(end: number): void {
    this._emitCurrentCharacterToken(null);
    this.preprocessor.pos = end - 1;
  }

  private takeText(source: string, start: number): boolean {
    const spaceEnd = endOf(SPACE, source, start);
    const isSpace = spaceEnd > start;
    const end = isSpace ? spaceEnd : endOf(TEXT, source, start);
    if (end === start) return false;
    this.skipTo(end);
    const type = isSpace ? TokenType.WHITESPACE_CHARACTER : TokenType.CHARACTER;
    const token: Token.CharacterToken = { type, chars: source.slice(start, end), location: null };
    if (isSpace) this.handler.onWhitespaceCharacter(token);
    else this.handler.onCharacter(token);
    return true;
  }

  private takeTag(source: string, start: number): boolean {
    const isEndTag = source[start + 1] === '/';
    const nameStart = start + (isEndTag ? 2 : 1);
    const nameEnd = endOf(TAG_NAME, source, nameStart);
    if (nameEnd === nameStart) return false;
    const attrs: Token.Attribute[] = [];
    let end = nameEnd;
    for (; source[end] !== '>'; end = ATTRIBUTE.lastIndex) {
      ATTRIBUTE.lastIndex = end;
      const match = ATTRIBUTE.exec(source);
      if (match === null) return false;
      const [, name, value] = match;
      if (attrs.length === MAX_ATTRIBUTES || attrs.some((one) => one.name === name)) return false;
      attrs.push({ name, value });
    }
    this.skipTo(end + 1);
    const { tagName, tagID } = this.nameOf(source.slice(nameStart, nameEnd));
    const token: Token.TagToken = {
      type: isEndTag ? TokenType.END_TAG : TokenType.START_TAG,
      tagName,
      tagID,
      selfClosing: false,
      ackSelfClosing: false,
      attrs,
      location: null,
    };
    if (isEndTag) {
      this.handler.onEndTag(token);
    } else {
      this.lastStartTagName = tagName;
      this.handler.onStartTag(token);
    }
    return true;
  }

  private nameOf(tagName: string): { tagName: string; tagID: html.TAG_ID } {
    let known = this.names.get(tagName);
    if (known === undefined) {
      known = { tagName, tagID: html.getTagID(tagName) };
      if (this.names.size < MAX_KNOWN_NAMES) this.names.set(tagName, known);
    }
    return known;
  }
}
