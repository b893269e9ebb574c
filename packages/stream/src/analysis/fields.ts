// Whether the fields of a record can be read from the record and its ancestors alone.

import type { Path, Step, Test } from '@joyquery/codegen';
import type { Use } from '@joyquery/extract/readers';
import { attempt, Obstacle } from './obstacle';
import { ABOVE, Reach, type Position } from './reach';

const INVERSES: Partial<Record<Step['axis'], Step['axis']>> = {
  self: 'self',
  child: 'parent',
  descendant: 'ancestor',
  'descendant-or-self': 'ancestor-or-self',
  'following-sibling': 'preceding-sibling',
  'first-following-sibling': 'first-preceding-sibling',
};

/** Fields are not rewritten for streaming, so no counter can stand in for a position. */
class FieldReach extends Reach {
  /** The level of the context, or `null` where a selector is only tested on elements. */
  context: number | null = 0;

  protected position({ fromEnd }: Position): Test {
    throw new Obstacle(fromEnd ? 'sibling from end' : 'position');
  }

  /** The path is run backwards, so a step up would become a search of an ancestor's content. */
  protected reached(steps: readonly Step[]): Test {
    if (this.context === null) throw new Obstacle(null);
    if (steps.some(({ axis }) => /^(parent|ancestor)/.test(axis))) throw new Obstacle('ancestor');
    return { kind: 'reached', steps: this.steps(steps, this.context).steps };
  }

  /** The level of what the paths find. */
  search(paths: readonly Path[], context: number): number {
    this.context = context;
    const levels = paths.map(({ steps }) => this.steps(steps, context).level);
    return levels.reduce((least, level) => Math.min(least, level));
  }

  /** For a selector that is tested on the elements inside the record. */
  match(paths: readonly Path[]): void {
    this.context = null;
    for (const { steps, isRelative } of paths) {
      if (isRelative) {
        this.steps(steps, 1);
        continue;
      }
      let level = 1;
      for (const { axis, test, window } of steps.toReversed()) {
        const back = INVERSES[axis];
        if (back === undefined || window) throw new Obstacle(null);
        this.test(test, level);
        level = this.move(back, level);
      }
    }
  }
}

/** What a front end says of a field's text. */
export interface FieldLanguage {
  /** Throws an `Obstacle` if it calls a function of the user's. */
  pathsOf(selector: string): readonly Path[];
  /** Throws an `Obstacle` if the expression looks past the subtree and the ancestors' tags. */
  checkXPath(expression: string): void;
}

/** Gives the level of the field's matches. */
function checkUse(use: Use, context: number, reach: FieldReach, language: FieldLanguage): number {
  const { text, reads } = use;
  let level = context;
  if (text !== null && use.language === 'xpath') {
    if (context < 0) throw new Obstacle(null);
    language.checkXPath(text);
    level = 0;
  } else if (text !== null) {
    if (reads === 'ignore') reach.match(language.pathsOf(text));
    else level = reach.search(language.pathsOf(text), context);
  }
  if (reads === 'next-text' && level <= 0) throw new Obstacle({ text: `${text ?? ''}::next-text` });
  if (reads === 'subtree' && level < 0) throw new Obstacle(text === null ? null : 'ancestor');
  return level;
}

export function analyseFields(
  uses: readonly Use[],
  language: FieldLanguage,
): { readonly readsPageSettings: boolean } | { readonly obstacle: string } {
  const reach = new FieldReach();
  // A shape may be nested in several places, or in itself, so all nested ones get the least level.
  for (let nested = Infinity; ;) {
    const before = nested;
    for (const use of uses) {
      const where = use.reads === 'ignore' ? 'what is ignored' : `the field "${use.field}"`;
      if (use.reads === 'callback') return { obstacle: `the function of ${where}` };
      const context = use.parent === null ? 0 : nested;
      const level = attempt(use.text ?? ':scope', () => checkUse(use, context, reach, language));
      if (typeof level !== 'number') return { obstacle: `${level.obstacle} in ${where}` };
      if (use.reads === 'record') nested = Math.min(nested, level < 0 ? ABOVE : level);
    }
    if (nested === before) break;
  }
  return { readsPageSettings: reach.readsPageSettings || uses.some((use) => use.usesBase) };
}
