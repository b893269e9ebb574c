// A call must throw what css-select throws, and know whether to search the context's siblings, even
// if no element has the selector's key. Where neither can happen, lowering waits for such an element.

import type { List, Sequence, Token } from '../read/tokens';
import type { Lowering } from './lowering';
import { PSEUDOS } from './settings';

const HARMLESS_PSEUDO_CLASSES = new Set(
  (
    'root first-child last-child only-child first-of-type last-of-type only-of-type ' +
    'checked disabled enabled optional required'
  ).split(' '),
);

function isHarmless(token: Token, lowering: Lowering): boolean {
  switch (token.type) {
    case 'combinator':
      return token.combinator !== '||';
    case 'pseudo-element':
      return false;
    case 'pseudo-class':
      if (token.argument !== null || lowering.has(PSEUDOS)) return false;
      return HARMLESS_PSEUDO_CLASSES.has(token.name);
    case 'logical':
      return !token.name.startsWith('host') && canWait(token.list, lowering);
    default:
      return !token.hasNamespace;
  }
}

function isHarmlessSequence(tokens: Sequence, lowering: Lowering): boolean {
  for (let place = 0; place < tokens.length; place++) {
    if (!isHarmless(tokens[place], lowering)) return false;
  }
  return tokens[0].type !== 'combinator';
}

export function canWait(list: List, lowering: Lowering): boolean {
  for (let place = 0; place < list.length; place++) {
    if (!isHarmlessSequence(list[place], lowering)) return false;
  }
  return true;
}
