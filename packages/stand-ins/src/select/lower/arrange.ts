// What css-select does to a selector before it compiles it: it sorts each compound, and puts
// `:scope` in front.

import {
  combinatorOf,
  isScope,
  mentionsScope,
  SCOPE,
  type AttributeToken,
  type Sequence,
  type Token,
} from '../read/tokens';
import type { Version } from '../version';
import type { Scope } from './translation';

const BARRIER = -1;
const OPERATOR_RANKS = { '=': 8, '!=': 7, '^=': 6, '$=': 6, '*=': 5, '|=': 4, '~=': 3 };

function attributeRank({ operator, name, ignoresCase }: AttributeToken, version: Version): number {
  let rank = operator === null ? 10 : OPERATOR_RANKS[operator];
  if ((operator === '=' && name === 'id') || (operator === '~=' && version === 5)) rank++;
  return ignoresCase ? rank >> 1 : rank;
}

export function searchesBelow(token: Token, version: Version): boolean {
  if (token.type === 'logical') return token.name === 'has';
  if (token.type !== 'pseudo-class' || !token.argument) return false;
  return token.name === 'contains' || (token.name === 'icontains' && version === 7);
}

/** Tokens are sorted by rising rank, and tested from last to first. None moves past a barrier. */
function rankOf(token: Token, version: Version): number {
  if (searchesBelow(token, version)) return 0;
  switch (token.type) {
    case 'universal':
      return 50;
    case 'tag':
      return 30;
    case 'attribute':
      return attributeRank(token, version);
    case 'pseudo-class':
      return token.argument ? 2 : 3;
    case 'logical': {
      const ranks = token.list.flat().map((inner) => rankOf(inner, version));
      return Math.max(
        0,
        ranks.reduce((lowest, rank) => Math.min(lowest, rank)),
      );
    }
    default:
      return BARRIER;
  }
}

/**
 * The engine chooses its own order of tests, but css-select's order is observable: it decides which error is thrown,
 * whether `:scope` comes first, and which elements a user's function is asked about.
 */
function sorted(sequence: Sequence, version: Version): Token[] {
  const tokens: Token[] = [];
  const ranks: number[] = [];
  for (const token of sequence) {
    const rank = rankOf(token, version);
    let place = tokens.length;
    for (; rank !== BARRIER && place > 0 && rank < ranks[place - 1]; place--) {
      tokens[place] = tokens[place - 1];
      ranks[place] = ranks[place - 1];
    }
    tokens[place] = token;
    ranks[place] = rank;
  }
  return tokens;
}

/** Names and attributes neither throw nor call the user's code, unless they have a namespace. */
const showsOrder = (token: Token): boolean =>
  token.type !== 'combinator' && !('hasNamespace' in token && !token.hasNamespace);

/** Version 5 takes a pseudo-element for a combinator. */
export const isStep = ({ type }: Token, version: Version): boolean =>
  type === 'combinator' || (type === 'pseudo-element' && version === 5);

export function arrange(sequence: Sequence, scope: Scope, version: Version): Sequence {
  const tokens = sequence.some(showsOrder) ? sorted(sequence, version) : sequence.slice();
  if (isStep(tokens[0], version)) {
    if (!scope.allowsRelative) {
      throw new Error(
        'Relative selectors are not allowed when the `relativeSelector` option is disabled',
      );
    }
    tokens.unshift(SCOPE);
  } else if (scope.allowsRelative && scope.anchors && !tokens.some(mentionsScope)) {
    tokens.unshift(SCOPE, { type: 'combinator', combinator: ' ' });
  }
  if (scope.includesSelf && firstStep(tokens) === ' ') {
    tokens[1] = { type: 'combinator', combinator: 'or-self' };
  }
  return tokens;
}

/** The combinator after a leading `:scope` that stands alone. */
export const firstStep = (tokens: Sequence) =>
  tokens.length > 1 && isScope(tokens[0]) ? combinatorOf(tokens[1]) : null;
