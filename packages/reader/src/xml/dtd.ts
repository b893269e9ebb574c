// The internal subset of a doctype: entities, and the defaults and types of attributes. The rest of
// it is passed over unchecked.

import type { Warn } from '../options';
import { Attribute } from '../tree/attribute';
import type { Element } from '../tree/element';
import { expandAll } from './attribute-value';
import { Entities, MAX_NESTING, requireHtmlEntities } from './entities';
import type { Input } from './input';

/** Each alternative may end with the text, so that none is scanned twice. */
const TOKEN =
  /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|"[^"]*"?|'[^']*'?|\([^)]*\)?|>|<?[^\s"'(<>[\]]+/g;
const PARAMETER_REFERENCE = /%([^\s%;]+);/g;
const CHARACTER_REFERENCE = /&#(x[\da-fA-F]+|\d+);/g;

const literalOf = (token = ''): string | null => (/^["']/.test(token) ? token.slice(1, -1) : null);
const collapseSpaces = (value: string): string => value.split(' ').filter(Boolean).join(' ');

interface AttributeList {
  /** By name, whether it has another type than CDATA, so that its spaces collapse. */
  readonly isTokenized: Map<string, boolean>;
  readonly defaults: Map<string, string>;
}

export class Dtd {
  readonly entities: Entities;
  isRead = false;
  /** By the name of the element. */
  readonly attributeLists = new Map<string, AttributeList>();
  private readonly parameters = new Map<string, string | null>();

  constructor(warn: Warn | undefined) {
    this.entities = new Entities(warn);
  }

  /** `doctype` is what follows `<!DOCTYPE`. Faults are reported at `at`, its end. */
  read(doctype: string, input: Input, at: number): void {
    // An entity cannot be left half expanded while they load.
    if (doctype.includes('&') || doctype.includes('%')) requireHtmlEntities();
    this.isRead = true;
    this.entities.hasExternalSubset = /^\s*[^\s[]+\s+(SYSTEM|PUBLIC)/.test(doctype);
    this.readDeclarations(doctype, 0, input, at);
  }

  /** The attributes of a start tag, with the defaults that it leaves out. */
  complete(element: Element, list: AttributeList, input: Input, at: number): Attribute[] {
    const attributes = element.attributes.map((one) =>
      list.isTokenized.get(one.name)
        ? new Attribute(element, one.name, collapseSpaces(one.value))
        : one,
    );
    const written = new Set(element.getAttributeNames());
    for (const [name, value] of list.defaults) {
      if (written.has(name)) continue;
      this.entities.spend(value.length + 1, input, at);
      attributes.push(new Attribute(element, name, value));
    }
    return attributes;
  }

  private readDeclarations(text: string, depth: number, input: Input, at: number): void {
    if (depth > MAX_NESTING) input.fail(at, `entities nest past ${MAX_NESTING} levels`);
    let words: string[] | null = null;
    for (const [token] of text.matchAll(TOKEN)) {
      if (/^<![A-Z]/.test(token)) {
        words = [token];
      } else if (words === null) {
        for (const [, name] of token.startsWith('%') ? token.matchAll(PARAMETER_REFERENCE) : []) {
          const included = this.parameters.get(name) ?? '';
          this.entities.spend(included.length, input, at);
          this.readDeclarations(included, depth + 1, input, at);
        }
      } else if (token !== '>') {
        words.push(token);
      } else {
        if (words[0] === '<!ENTITY') this.declareEntity(words, input, at);
        if (words[0] === '<!ATTLIST') this.declareAttributes(words, input, at);
        words = null;
      }
    }
  }

  private declareEntity(words: string[], input: Input, at: number): void {
    const isParameter = words[1] === '%';
    const [name, definition] = words.slice(isParameter ? 2 : 1);
    if (definition === undefined) return;
    const text = literalOf(definition)?.replace(CHARACTER_REFERENCE, (reference, number) => {
      const code = Number(`0${number}`);
      const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
      return isCharacter
        ? String.fromCodePoint(code)
        : input.fail(at, `${reference} is not a character`);
    });
    if (!isParameter) this.entities.declare(name, text ?? null);
    else if (!this.parameters.has(name)) this.parameters.set(name, text ?? null);
  }

  private declareAttributes(words: string[], input: Input, at: number): void {
    const [, element] = words;
    const list = this.attributeLists.get(element) ?? {
      isTokenized: new Map(),
      defaults: new Map(),
    };
    this.attributeLists.set(element, list);
    for (let place = 2; place + 2 < words.length;) {
      const name = words[place++];
      const type = words[place++];
      if (type === 'NOTATION') place++;
      if (words[place] === '#FIXED') place++;
      const literal = literalOf(words[place++]);
      if (list.isTokenized.has(name)) continue;
      list.isTokenized.set(name, type !== 'CDATA');
      if (literal === null) continue;
      const value = expandAll(input.include(literal, at, false), name);
      list.defaults.set(name, type === 'CDATA' ? value : collapseSpaces(value));
    }
  }
}
