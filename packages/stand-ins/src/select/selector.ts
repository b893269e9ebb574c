// A selector list, with a plan for each set of settings that it has been used with.

import { NEVER } from '@joyquery/codegen';
import { entriesOf, nearest, type Entries, type Linkable, type Query } from '@joyquery/core';
import { canWait } from './lower/can-wait';
import { ancestorKeys, subjectKey, type Key } from './lower/find-key';
import { lower } from './lower/lower';
import { codeFor, Lowering, signatureOf } from './lower/lowering';
import type { List } from './read/tokens';
import { call, type Check } from './tree/call';
import type { KeyTest } from './tree/key';
import type { AnyOptions, TreeNode } from './types';
import type { Version } from './version';

const asCheck =
  (test: KeyTest): Check =>
  (element) =>
    test(element, call.adapter);

/** A list under one set of settings. */
export class Variant {
  readonly key: Key | null;
  reachesSiblings = false;
  matchesNothing = false;
  private code: Linkable | null = null;
  private ancestorChecks: Check[] | null = null;
  private isInUse = false;

  /** Throws what css-select throws when it compiles. */
  constructor(
    private readonly list: List,
    readonly lowering: Lowering,
  ) {
    if (!canWait(list, lowering)) this.lower();
    lowering.forgetOptions();
    // A key would spare the user's code some calls, and with them the errors that it throws.
    this.key = lowering.observableTests === 0 ? subjectKey(list, lowering) : null;
  }

  /** For an element that has the key. Planning costs more than a look at its ancestors. */
  isWorthPlanning(element: TreeNode, query: Query<TreeNode>): boolean {
    if (this.isInUse || this.lowering.observableTests > 0) return true;
    const { parent } = query.host;
    const checks = (this.ancestorChecks ??= ancestorKeys(this.list, this.lowering).map(asCheck));
    for (let place = 0; place < checks.length; place++) {
      if (nearest(query, parent(element), parent, checks[place]) === null) return false;
    }
    return true;
  }

  /** They are good for one query: the engine moves a selector to faster code between queries. */
  entries(): Entries<TreeNode> {
    this.isInUse = true;
    return entriesOf(this.code ?? this.lower(), this.lowering.host);
  }

  suits(pseudos: AnyOptions['pseudos']): boolean {
    const { signatures } = this.lowering;
    for (let place = 0; place < signatures.length; place++) {
      if (signatureOf(pseudos, signatures[place][0]) !== signatures[place][1]) return false;
    }
    return true;
  }

  private lower(): Linkable {
    const { test, reachesSiblings } = lower(this.list, this.lowering);
    this.reachesSiblings = reachesSiblings;
    this.matchesNothing = test === NEVER;
    return (this.code = codeFor(test));
  }
}

export class Selector {
  private readonly variants: Variant[] = [];

  constructor(
    private readonly list: List,
    private readonly version: Version,
  ) {}

  variantFor(settings: number, pseudos: AnyOptions['pseudos']): Variant {
    const { variants } = this;
    let place = 0;
    while (place < variants.length && variants[place].lowering.settings !== settings) place++;
    if (place === variants.length || !variants[place].suits(pseudos)) {
      variants[place] = new Variant(this.list, new Lowering(this.version, settings, pseudos));
    }
    return variants[place];
  }
}
