// The directionality of an element, for `:dir()`.

import { nearest, memoFor, shadowIncludingParent, type Query } from '@joyquery/core';
import { htmlName, inputType, is, keyword, live } from './elements';

const STRONG = /[\p{L}\u200e\u200f\u061c]/u;
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** `ltr`, `rtl`, `auto`, or `''` where the element takes its parent's. */
function ownDirection<N>(element: N, query: Query<N>): string {
  const direction = keyword(element, 'dir', query) ?? '';
  if (/^(ltr|rtl|auto)$/.test(direction) && htmlName(element, query)) return direction;
  return is(element, 'bdi', query) ? 'auto' : inputType(element, query) === 'tel' ? 'ltr' : '';
}

function firstStrongCharacter<N>(root: N, query: Query<N>): string {
  const { content, attribute } = query.host;
  const name = htmlName(root, query);
  const value = name === 'input' || name === 'textarea' ? live(root, 'value', query) : null;
  const text = typeof value === 'string' ? value : name === 'input' && attribute(root, 'value');
  const pending = typeof text === 'string' ? [text] : content(root).reverse();
  for (let item; (item = pending.pop()) !== undefined;) {
    if (typeof item === 'string') {
      const strong = STRONG.exec(item);
      if (strong) return strong[0];
    } else if (
      !ownDirection(item, query) &&
      !/^(script|style|textarea)$/.test(htmlName(item, query))
    ) {
      for (const child of content(item).reverse()) pending.push(child);
    }
  }
  return '';
}

export function isRightToLeft<N>(element: N, query: Query<N>): boolean {
  const deciding = nearest(query, element, shadowIncludingParent, ownDirection);
  if (deciding === null) return false;
  const direction = ownDirection(deciding, query);
  if (direction !== 'auto') return direction === 'rtl';
  const answers = memoFor<N, boolean>(query, isRightToLeft);
  if (!answers.has(deciding)) {
    answers.set(deciding, RIGHT_TO_LEFT.test(firstStrongCharacter(deciding, query)));
  }
  return answers.get(deciding)!;
}
