import { localPart, suggestion } from '@joyquery/core';

const MAX_OFFERS = 3;
/** A shorter word is inside too many others by chance. */
const MIN_CONTAINED_LENGTH = 3;
/** Comparing two words takes the product of their lengths, and a value may be a whole image. */
const MAX_COMPARED_LENGTH = 200;

const sortedLetters = (word: string): string => [...word].sort().join('');

/** The same letters in any order. Even one swap is two edits, too many for a short word's `suggestion`. */
const anagramOf = (word: string, known: readonly string[]): string | undefined =>
  known.find((one) => one.length === word.length && sortedLetters(one) === sortedLetters(word));

/** The known words that `word` may be a misspelling or a part of: `price` of `product-price`. */
export function similarWords(word: string, known: readonly string[]): string[] {
  const others = known.filter((one) => one !== word && one.length <= MAX_COMPARED_LENGTH);
  const nearest = suggestion(word, others) ?? anagramOf(word, others);
  const lower = word.toLowerCase();
  const containing =
    word.length < MIN_CONTAINED_LENGTH
      ? []
      : others.filter((one) => one.toLowerCase().includes(lower));
  return [...new Set(nearest ? [nearest, ...containing] : containing)].slice(0, MAX_OFFERS);
}

/** The known names that are `name` under a prefix. */
export const prefixedForms = (name: string, known: readonly string[]): string[] =>
  known.filter((one) => one !== name && localPart(one) === name).slice(0, MAX_OFFERS);
