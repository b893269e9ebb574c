import { interned } from '@joyquery/core';
import { BoundedCache } from '@joyquery/runtime/engine';

/** Estimates, in bytes, of the tokens, plans and code that are kept for a selector. */
const SELECTOR_SIZE = 2000;
const CHARACTER_SIZE = 150;

/** `make`, with the results for recent selectors kept. They hold nothing of a tree or a caller. */
export function cached<Value>(make: (text: string) => Value): (text: string) => Value {
  const cache = new BoundedCache<Value>();
  return (text) => {
    let value = cache.get(text);
    if (value === undefined) {
      text = interned(text);
      cache.set(text, (value = make(text)), SELECTOR_SIZE + CHARACTER_SIZE * text.length);
      cache.trim();
    }
    return value;
  };
}
