// The general entities of a doctype's internal subset. Nothing outside the document is ever read.

import type { FlawKind, Warn } from './repairs';

const MAX_NESTING = 32;
/** Entities may add this many characters, or as many as the document has if that is more. */
const MIN_ALLOWANCE = 10_000_000;

/** Brackets the markup that an entity stands for, within a text. No XML can hold this character. */
export const MARKUP_BRACKET = '\0';

const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
/** Comments, instructions and literals are matched too, so that what they hold is passed over. */
const DECLARATION =
  /<!--[^]*?-->|<\?[^]*?\?>|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)|"[^"]*"|'[^']*'/g;
const CHARACTER_REFERENCE = /&#(x[\da-fA-F]+|\d+);/g;
const ENTITY_REFERENCE = /<!\[CDATA\[[^]*?]]>|<!--[^]*?-->|&([^#\s&;<]+);/g;
const ANY_REFERENCE = /&([^\s&;]*);?/g;

function characterOf(number: string): string {
  const code = Number(`0${number}`);
  if (!(code > 0 && code <= 0x10ffff)) throw new Error(`&#${number}; is not a character`);
  return String.fromCodePoint(code);
}

function decodeReference(reference: string, name: string): string {
  const text = name.startsWith('#') ? characterOf(name.slice(1)) : PREDEFINED.get(name);
  if (text === undefined || !reference.endsWith(';')) throw new Error('a stray & in an entity');
  return text;
}

export class Entities {
  /** The replacement text by name, or `null` for an entity that is in another file. */
  private readonly declared = new Map<string, string | null>();
  private readonly expanded = new Map<string, string>();
  private readonly allowance: number;
  private spent = 0;
  private hasExternalSubset = false;

  constructor(
    documentLength: number,
    private readonly htmlEntity: (name: string) => string | undefined,
    private readonly warn: Warn,
    private readonly noteFlaw: (kind: FlawKind, fault: string) => void,
  ) {
    this.allowance = Math.max(MIN_ALLOWANCE, documentLength);
  }

  readDoctype(doctype: string): void {
    this.hasExternalSubset = /^\s*[^\s[]+\s+(SYSTEM|PUBLIC)/.test(doctype);
    for (const [, name, doubleQuoted, singleQuoted] of doctype.matchAll(DECLARATION)) {
      if (name === undefined || this.declared.has(name)) continue;
      const literal: string | undefined = doubleQuoted ?? singleQuoted;
      const text = literal?.replace(CHARACTER_REFERENCE, (_, number) => characterOf(number));
      this.declared.set(name, text ?? null);
    }
  }

  /** What `&name;` stands for: text, or markup between two `MARKUP_BRACKET`s. */
  resolve(name: string): string {
    const predefined = PREDEFINED.get(name);
    if (predefined) return predefined;
    const source = this.expand(name, []);
    if (source.includes('<')) return MARKUP_BRACKET + source + MARKUP_BRACKET;
    return source.replace(ANY_REFERENCE, decodeReference);
  }

  /** The entity's source, with no references left but to characters and predefined entities. */
  private expand(name: string, within: readonly string[]): string {
    if (within.includes(name)) throw new Error(`the entity &${name}; refers to itself`);
    if (within.length === MAX_NESTING) throw new Error(`entities nest past ${MAX_NESTING} levels`);
    let source = this.expanded.get(name);
    if (source === undefined) {
      source = this.replacementText(name).replace(ENTITY_REFERENCE, (reference, inner?: string) =>
        !inner || PREDEFINED.has(inner) ? reference : this.expand(inner, [...within, name]),
      );
      this.expanded.set(name, source);
    }
    if ((this.spent += source.length) > this.allowance) {
      throw new Error(`entities expand past the limit of ${this.allowance} characters`);
    }
    return source;
  }

  private replacementText(name: string): string {
    const declared = this.declared.get(name);
    if (declared === null) this.warn(`the external entity &${name}; is not fetched, and left out`);
    if (declared !== undefined) return declared ?? '';
    const text = this.htmlEntity(name);
    // The external subsets in common use, XHTML's above all, declare HTML's entities.
    if (text === undefined || !this.hasExternalSubset) {
      const fault = `the entity &${name.slice(0, 40)}; is not declared in this file`;
      this.noteFlaw(text === undefined ? 'unknown entity' : 'HTML entity', fault);
    }
    if (text === undefined) return `&amp;${name};`;
    return [...text].map((one) => `&#${one.codePointAt(0)};`).join('');
  }
}
