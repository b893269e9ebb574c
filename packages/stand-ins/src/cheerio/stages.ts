// jQuery's positions, such as `:first` and `:eq(2)`, count among all the matches so far. So a
// selector that has them is cut into stages, each of which ends in one.

import {
  combinatorOf,
  isCombinator,
  leadsToSibling,
  SCOPE,
  UNIVERSAL,
  type List,
  type Sequence,
  type Token,
} from '../select/read/tokens';
import { Selector } from '../select/selector';
import { positionOf, type Position } from './positions';

/** A part of a selector that holds no position. */
export interface Part {
  readonly selector: Selector;
  readonly hasCombinator: boolean;
}

export interface Stage {
  /** What comes before the position; `null` if nothing does. */
  readonly part: Part | null;
  /** A `:not()` that holds a position is one itself. */
  readonly position: Position | StagedList;
  readonly rest: Rest | null;
}

/** What follows a position. */
export interface Rest {
  readonly next: Stage | Part;
  readonly hasCombinator: boolean;
  readonly startsAtSiblings: boolean;
}

export interface StagedSelector {
  readonly first: Stage;
  /** With combinators, a filter searches the document for this form, which ends in `:scope`. */
  readonly scoped: Stage | null;
}

export interface StagedList {
  /** All the selectors that have no position. */
  readonly plain: Selector | null;
  readonly staged: readonly StagedSelector[];
}

function isPosition(token: Token): boolean {
  if (token.type === 'pseudo-class') return positionOf(token) !== null;
  return token.type === 'logical' && token.name === 'not' && token.list.some(hasPosition);
}

const hasPosition = (tokens: Sequence): boolean => tokens.some(isPosition);

const partOf = (tokens: Sequence): Part => ({
  selector: new Selector([tokens], 5),
  hasCombinator: tokens.some(isCombinator),
});

function restOf(tokens: Sequence): Rest {
  const whole = isCombinator(tokens[0]) ? [UNIVERSAL, ...tokens] : tokens;
  return {
    next: hasPosition(whole) ? stageOf(whole) : partOf(whole),
    hasCombinator: tokens.some(isCombinator),
    startsAtSiblings: leadsToSibling(combinatorOf(tokens[0])),
  };
}

function stageOf(tokens: Sequence): Stage {
  const place = tokens.findIndex(isPosition);
  const token = tokens[place] as Extract<Token, { type: 'logical' | 'pseudo-class' }>;
  return {
    part: place > 0 ? partOf(tokens.slice(0, place)) : null,
    position: token.type === 'logical' ? splitIntoStages(token.list) : positionOf(token)!,
    rest: place + 1 < tokens.length ? restOf(tokens.slice(place + 1)) : null,
  };
}

export function splitIntoStages(list: List): StagedList {
  const plain = list.filter((tokens) => !hasPosition(tokens));
  return {
    plain: plain.length > 0 ? new Selector(plain, 5) : null,
    staged: list.filter(hasPosition).map((tokens) => ({
      first: stageOf(tokens),
      scoped: tokens.some(isCombinator) ? stageOf([...tokens, SCOPE]) : null,
    })),
  };
}
