// The flaws in XML that are repaired: those that real feeds have, and that leave no doubt about
// the structure.

import { LocatedError } from '../errors';
import type { ReadOptions } from '../options';

/** What is done about each kind of flaw. */
const REMEDIES = {
  'leading space': 'it is skipped',
  'stray ampersand': 'it is read as text',
  'HTML entity': "HTML's entities are read as in HTML",
  'unknown entity': 'it is read as text',
  'undeclared prefix': 'it is declared on the root',
  'control character': 'it is left out, unless in CDATA or a comment',
  'trailing content': 'it is left out',
  'stray byte': 'they are read as Windows-1252',
  'open element': 'an element that is left open ends with its parent',
  'stray end tag': 'an end tag that closes nothing is left out',
};

export type FlawKind = keyof typeof REMEDIES;

/** Warns of the first flaw of each kind in a file or, if strict, refuses it. */
export class Repairs {
  private readonly reported = new Set<FlawKind>();

  /** `mayBeHtml`: XML was only a guess, or the file looks like a web page and the caller named no syntax. */
  constructor(private readonly options: ReadOptions & { readonly mayBeHtml: boolean }) {}

  /** `locate` gives the flaw's `line:column`. That takes a scan, so it is asked only for a message. */
  note(kind: FlawKind, locate: () => string, fault: string): void {
    if (this.options.isStrict) throw this.refusal(locate(), fault);
    if (this.reported.has(kind)) return;
    this.reported.add(kind);
    const place = locate();
    const advice = kind === 'open element' ? this.advice() : '';
    const message = `repaired XML, first at ${place}: ${fault}; ${REMEDIES[kind]}${advice}`;
    this.options.warn?.(message, place);
  }

  refusal(place: string, fault: string): LocatedError {
    return new LocatedError(place, `malformed XML: ${fault}${this.advice()}`);
  }

  private advice(): string {
    const { mayBeHtml, usesFlags } = this.options;
    return mayBeHtml ? ` (if this is a web page, pass ${usesFlags ? '--html' : 'xml: false'})` : '';
  }
}
