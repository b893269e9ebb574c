// A selector list, with a program for each set of settings that it has been used with.

import { isNever } from '@joyquery/codegen';
import type { Host } from '@joyquery/core';
import { LiveProgram } from '@joyquery/runtime/engine';
import { lower } from './lower/lower';
import { ADAPTER } from './lower/settings';
import { signatureOf, Translation } from './lower/translation';
import type { List } from './read/tokens';
import { adapterHost, domhandlerHost } from './tree/hosts';
import type { AnyOptions, TreeNode } from './types';
import type { Version } from './version';

/** A list under one set of settings. */
export interface Compiled extends Pick<Translation, 'settings' | 'signatures'> {
  readonly program: LiveProgram;
  readonly host: Host<TreeNode>;
  readonly reachesSiblings: boolean;
  readonly matchesNothing: boolean;
}

function suits({ signatures }: Compiled, pseudos: AnyOptions['pseudos']): boolean {
  for (let place = 0; place < signatures.length; place++) {
    if (signatureOf(pseudos, signatures[place][0]) !== signatures[place][1]) return false;
  }
  return true;
}

export class Selector {
  private readonly compiled: Compiled[] = [];

  constructor(
    private readonly list: List,
    private readonly version: Version,
  ) {}

  /** Throws what css-select throws when it compiles. */
  compiledFor(settings: number, pseudos: AnyOptions['pseudos']): Compiled {
    const { compiled } = this;
    let place = 0;
    while (place < compiled.length && compiled[place].settings !== settings) place++;
    if (place === compiled.length || !suits(compiled[place], pseudos)) {
      compiled[place] = this.compile(new Translation(this.version, settings, pseudos));
    }
    return compiled[place];
  }

  private compile(translation: Translation): Compiled {
    const { test, reachesSiblings } = lower(this.list, translation);
    translation.forgetOptions();
    const paths = [{ steps: [{ axis: 'descendant' as const, test }], isRelative: false }];
    return {
      settings: translation.settings,
      signatures: translation.signatures,
      program: new LiveProgram({ selector: '', paths }),
      host: translation.has(ADAPTER) ? adapterHost : domhandlerHost,
      reachesSiblings,
      matchesNothing: isNever(test),
    };
  }
}
