// A selector list, with a plan for each set of settings that it has been used with.

import { NEVER } from '@joyquery/codegen';
import type { Host, Linkable } from '@joyquery/core';
import { lower } from './lower/lower';
import { codeFor, Lowering, signatureOf, type Signature } from './lower/lowering';
import type { List } from './read/tokens';
import type { Check } from './tree/call';
import type { AnyOptions, TreeNode } from './types';
import type { Version } from './version';

export interface Variant {
  readonly settings: number;
  readonly signatures: readonly [name: string, Signature][];
  readonly host: Host<TreeNode>;
  readonly checks: ReadonlyMap<string, Check>;
  /** `null` if nothing can match. */
  readonly code: Linkable | null;
  readonly reachesSiblings: boolean;
}

function suits({ signatures }: Variant, pseudos: AnyOptions['pseudos']): boolean {
  for (let place = 0; place < signatures.length; place++) {
    if (signatureOf(pseudos, signatures[place][0]) !== signatures[place][1]) return false;
  }
  return true;
}

export class Selector {
  private readonly variants: Variant[] = [];

  constructor(
    private readonly list: List,
    private readonly version: Version,
  ) {}

  /** Throws what css-select throws when it compiles. */
  variantFor(settings: number, pseudos: AnyOptions['pseudos']): Variant {
    const { variants } = this;
    let place = 0;
    while (place < variants.length && variants[place].settings !== settings) place++;
    if (place < variants.length && suits(variants[place], pseudos)) return variants[place];

    const lowering = new Lowering(this.version, settings, pseudos);
    const { test, reachesSiblings } = lower(this.list, lowering);
    const { signatures, host, checks } = lowering;
    const code = test === NEVER ? null : codeFor(test);
    return (variants[place] = { settings, signatures, host, checks, code, reachesSiblings });
  }
}
