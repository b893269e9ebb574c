import type { AttributeToken, Sequence } from '../read/tokens';
import { WHITE_SPACE, type Key } from '../tree/key';
import { attributeName, ignoresCase } from './attributes';
import type { Lowering } from './lowering';
import { ADAPTER, ANCHORED, ROOT_FUNCTION } from './settings';

export interface SelectorKey extends Key {
  /** Every element that has it is a match. */
  readonly isEnough: boolean;
}

function requiresWord(token: AttributeToken, name: string, lowering: Lowering): boolean {
  const { operator, value } = token;
  if ((operator !== '~=' && operator !== '=') || value === '') return false;
  return !WHITE_SPACE.test(value) && !ignoresCase(token, name, lowering);
}

/** The name and one attribute of the last compound; `null` if it requires neither. */
export function findKey(tokens: Sequence, lowering: Lowering): SelectorKey | null {
  let names: string[] | undefined;
  let attribute: string | undefined;
  let word: string | undefined;
  /** How many tokens the key says all of. */
  let covered = 0;
  for (let place = tokens.length - 1; place >= 0; place--) {
    const token = tokens[place];
    if (token.type === 'combinator') break;
    if (token.type === 'tag') names = [lowering.tagName(token.name)];
    if (token.type !== 'attribute' || token.operator === '!=' || word !== undefined) continue;
    // An adapter has a method of its own for whether an attribute is there.
    if (token.operator === null && lowering.has(ADAPTER)) continue;
    attribute = attributeName(token, lowering);
    word = requiresWord(token, attribute, lowering) ? token.value : undefined;
    covered = word !== undefined && token.operator === '~=' ? 1 : 0;
  }
  if (names === undefined && attribute === undefined) return null;
  if (names !== undefined) covered++;
  const isEnough = covered === tokens.length && !lowering.has(ANCHORED | ROOT_FUNCTION);
  return { names, attribute, word, isEnough };
}
