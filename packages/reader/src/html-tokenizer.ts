// parse5's tokenizer takes one character at a time, and makes a token of each word. This one takes
// tags, comments and runs of text whole, and leaves everything unusual to it.

import { isSpace } from '@joyquery/core';
import {
  InsertionMode,
  Token,
  Tokenizer,
  TokenizerMode,
  type Parser,
  type TreeAdapterTypeMap,
} from 'parse5';
import { TagScanner } from './html-tags';

const { CHARACTER, COMMENT, START_TAG, WHITESPACE_CHARACTER } = Token.TokenType;

const LESS_THAN = 0x3c;

const COMMENT_START = /<!--(?!-?>)/y;
const COMMENT_END = /--!?>/g;
/** An end tag, or the `<!--` that changes how a script ends. */
const RAW_TEXT_END = /<[/!]/g;

/** Here the parser drops words and keeps the spaces between them, so each needs a token of its own. */
const dropsWords = (mode: InsertionMode): boolean =>
  mode === InsertionMode.IN_COLUMN_GROUP ||
  mode === InsertionMode.IN_FRAMESET ||
  mode === InsertionMode.AFTER_FRAMESET ||
  mode === InsertionMode.AFTER_AFTER_FRAMESET;

/** Each `take` method emits what starts at `start` and gives its end, or else gives `start`. */
class RunTokenizer<T extends TreeAdapterTypeMap> extends Tokenizer {
  private readonly tags: TagScanner;
  private nextLessThan = -1;
  private nextAmpersand = -1;

  /** `source` has no carriage return and no NUL, and is written in one piece. */
  constructor(
    private readonly parser: Parser<T>,
    private readonly source: string,
  ) {
    super(parser.options, parser);
    this.tags = new TagScanner(source);
    // parse5 would drop what it has read, and its offsets would no longer be those of `source`.
    this.preprocessor.bufferWaterline = Infinity;
  }

  protected override _stateData(codePoint: number): void {
    const { source } = this;
    const start = this.preprocessor.pos;
    let end = start;
    if (this.mayTake(codePoint)) {
      for (let last = -1; end > last && end < source.length;) {
        last = end;
        end = source.charCodeAt(end) === LESS_THAN ? this.takeMarkup(end) : this.takeText(end);
        if (this.state !== TokenizerMode.DATA) break;
      }
    }
    if (end > start) this.preprocessor.pos = end - 1;
    else super._stateData(codePoint);
  }

  protected override _stateRawtext(codePoint: number): void {
    if (!this.skipRawText(codePoint)) super._stateRawtext(codePoint);
  }

  protected override _stateScriptData(codePoint: number): void {
    if (!this.skipRawText(codePoint)) super._stateScriptData(codePoint);
  }

  /** False at the end of the source and in a surrogate pair. Else it first emits parse5's pending text. */
  private mayTake(codePoint: number): boolean {
    if (codePoint < 0 || codePoint > 0xffff) return false;
    this._emitCurrentCharacterToken(null);
    return true;
  }

  private emitWords(start: number, end: number): void {
    this.parser.onCharacter({
      type: CHARACTER,
      chars: this.source.slice(start, end),
      location: null,
    });
  }

  private skipRawText(codePoint: number): boolean {
    if (codePoint === LESS_THAN || !this.mayTake(codePoint)) return false;
    const start = (RAW_TEXT_END.lastIndex = this.preprocessor.pos);
    const end = RAW_TEXT_END.exec(this.source)?.index ?? this.source.length;
    this.emitWords(start, end);
    this.preprocessor.pos = end - 1;
    return true;
  }

  /** Takes white space, or a word and the text after it up to markup or a reference. */
  private takeText(start: number): number {
    const { source, parser } = this;
    const { length } = source;
    let end = start;
    while (end < length && isSpace(source.charCodeAt(end))) end++;
    if (end > start) {
      const chars = source.slice(start, end);
      parser.onWhitespaceCharacter({ type: WHITESPACE_CHARACTER, chars, location: null });
    } else if (!dropsWords(parser.insertionMode)) {
      end = this.endOfText(start);
      if (end > start) this.emitWords(start, end);
    }
    return end;
  }

  /** Each position is kept until it is passed, so that no part of the source is searched twice. */
  private endOfText(start: number): number {
    if (this.nextLessThan < start) this.nextLessThan = this.offsetOf('<', start);
    if (this.nextAmpersand < start) this.nextAmpersand = this.offsetOf('&', start);
    return Math.min(this.nextLessThan, this.nextAmpersand);
  }

  private offsetOf(character: string, start: number): number {
    const offset = this.source.indexOf(character, start);
    return offset < 0 ? this.source.length : offset;
  }

  private takeMarkup(start: number): number {
    const token = this.tags.tagAt(start);
    if (token === null) return this.takeComment(start);
    if (token.type === START_TAG) {
      this.lastStartTagName = token.tagName;
      this.parser.onStartTag(token);
    } else {
      this.parser.onEndTag(token);
    }
    return this.tags.end;
  }

  private takeComment(start: number): number {
    const { source } = this;
    COMMENT_START.lastIndex = start;
    if (!COMMENT_START.test(source)) return start;
    const dataStart = (COMMENT_END.lastIndex = COMMENT_START.lastIndex);
    const dataEnd = COMMENT_END.exec(source)?.index;
    if (dataEnd === undefined) return start;
    this.parser.onComment({
      type: COMMENT,
      data: source.slice(dataStart, dataEnd),
      location: null,
    });
    return COMMENT_END.lastIndex;
  }
}

/** Has `parser` read a whole page. */
export function feed<T extends TreeAdapterTypeMap>(parser: Parser<T>, page: string): void {
  const source = page.includes('\r') ? page.replace(/\r\n?/g, '\n') : page;
  // A NUL means something else in each state, and hardly any page has one.
  if (!source.includes('\0')) parser.tokenizer = new RunTokenizer(parser, source);
  parser.tokenizer.write(source, true);
}
