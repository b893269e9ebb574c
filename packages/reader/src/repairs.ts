// The flaws in XML that are repaired: those that real feeds have, and that leave no doubt about
// the structure.

import { LocatedError } from './errors';

export type Warn = (message: string) => void;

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
};

export type FlawKind = keyof typeof REMEDIES;

/** Warns of the first flaw of each kind in a file or, if strict, refuses it. */
export class Repairs {
  private readonly reported = new Set<FlawKind>();

  constructor(
    private readonly isStrict: boolean,
    private readonly warn: Warn,
  ) {}

  /** `locate` gives the flaw's `line:column`. That may take a scan, so it is asked only for a message. */
  note(kind: FlawKind, locate: () => string, fault: string): void {
    if (this.isStrict) throw new LocatedError(locate(), `malformed XML: ${fault}`);
    if (this.reported.has(kind)) return;
    this.reported.add(kind);
    this.warn(`repaired XML, first at ${locate()}: ${fault}; ${REMEDIES[kind]}`);
  }
}
