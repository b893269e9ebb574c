// The general entities of a file. Nothing outside the document is ever read.

import type { Warn } from '../options';
import type { Input } from './input';

export const MAX_NESTING = 32;
/** The DTD may add this many characters to the document, and a few more for each byte read. */
const BASE_ALLOWANCE = 10_000_000;
const ALLOWANCE_PER_BYTE = 4;

/** Comments and the like are matched too, so that what they hold is passed over. */
const REFERENCE = /<!\[CDATA\[[^]*?(?:]]>|$)|<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|&([^#\s&;<]+);/g;
const PREDEFINED = /^(amp|apos|gt|lt|quot)$/;

/** Thrown to have the parser load HTML's entities, which few files need, and read the token again. */
export class NeedsHtmlEntities extends Error {}

let decodeHtml: ((text: string) => string) | undefined;

export async function loadHtmlEntities(): Promise<void> {
  decodeHtml = (await import('entities/decode')).decodeHTMLStrict;
}

export function requireHtmlEntities(): (text: string) => string {
  if (decodeHtml === undefined) throw new NeedsHtmlEntities();
  return decodeHtml;
}

interface Entity {
  /** `null` for one that is in another file. */
  text: string | null;
  readonly needsParsing: boolean;
  /** Worked out at its first use: its length with all that it includes, and how deep that nests. */
  extent?: { readonly length: number; readonly depth: number };
}

export class Entities {
  /** The external subsets in common use, XHTML's above all, declare HTML's entities. */
  hasExternalSubset = false;
  private readonly declared = new Map<string, Entity>();
  private spent = 0;

  constructor(private readonly warn: Warn | undefined) {}

  /** The first declaration of a name counts. */
  declare(name: string, text: string | null): void {
    if (this.declared.has(name) || PREDEFINED.test(name)) return;
    this.declared.set(name, { text, needsParsing: /[<&\t\n\r]/.test(text ?? '') });
  }

  /** What the reference to `name`, which ends at `at`, stands for. */
  resolve(name: string, input: Input, at: number): { text: string; needsParsing?: boolean } {
    const entity = this.declared.get(name);
    if (entity === undefined) return { text: this.undeclared(name, input, at) };
    if (entity.text === null) {
      this.warn?.(`the external entity &${name}; is not fetched, and left out`);
      entity.text = '';
    }
    // The outermost reference pays for all, before any work is done.
    if (!input.isPaidFor) this.spend(this.measure(name, [], input, at).length, input, at);
    return { text: entity.text, needsParsing: entity.needsParsing };
  }

  spend(characters: number, input: Input, at: number): void {
    const allowance = BASE_ALLOWANCE + ALLOWANCE_PER_BYTE * input.offsetOf(at);
    if ((this.spent += characters) > allowance) {
      input.fail(at, `entities expand past the limit of ${allowance} characters`);
    }
  }

  private measure(name: string, within: string[], input: Input, at: number) {
    const entity = this.declared.get(name);
    if (!entity?.text) return { length: 0, depth: 0 };
    if (within.includes(name)) input.fail(at, `the entity &${name}; refers to itself`);
    if (within.length + (entity.extent?.depth ?? 1) > MAX_NESTING) {
      input.fail(at, `entities nest past ${MAX_NESTING} levels`);
    }
    if (entity.extent === undefined) {
      const extent = { length: entity.text.length, depth: 1 };
      for (const [, inner] of entity.text.matchAll(REFERENCE)) {
        if (inner === undefined) continue;
        const { length, depth } = this.measure(inner, [...within, name], input, at);
        extent.length += length;
        extent.depth = Math.max(extent.depth, depth + 1);
      }
      entity.extent = extent;
    }
    return entity.extent;
  }

  private undeclared(name: string, input: Input, at: number): string {
    const reference = `&${name};`;
    const text = requireHtmlEntities()(reference);
    if (text === reference || !this.hasExternalSubset) {
      const fault = `the entity &${name.slice(0, 40)}; is not declared in this file`;
      input.repair(text === reference ? 'unknown entity' : 'HTML entity', at, fault);
    }
    return text;
  }
}
