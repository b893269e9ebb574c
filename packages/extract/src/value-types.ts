// The type of a field's value, worked out from its text as `fields/split.ts` does it at run time.

type Space = ' ' | '\n' | '\t';
type TrimEnd<T> = T extends `${infer Rest}${Space}` ? TrimEnd<Rest> : T;
type Trim<T> = T extends `${Space}${infer Rest}` ? Trim<Rest> : TrimEnd<T>;

/** A path is taken to find nodes. Any other expression may give a number or a boolean. */
type ValueOfHead<T> = T extends `${'' | 'xpath='}${'' | '('}${'/' | './' | '../'}${string}`
  ? string
  : T extends `${'xpath=' | '('}${string}`
    ? string | number | boolean
    : string;

type ValueOfAlternative<T> = T extends `${string}|${Space}number`
  ? number
  : T extends `${string}|${Space}json`
    ? unknown
    : T extends `${string}|${Space}${'url' | 'srcset' | `re(${string})`}`
      ? string
      : ValueOfHead<T>;

type EndsInQuotes<T> = T extends `${string}"${string}"${infer Rest}`
  ? EndsInQuotes<Rest>
  : T extends `${string}"${string}`
    ? true
    : false;

/** `Before` holds the start of an alternative whose `||` turned out to be in quotes. */
export type ValueOfText<T, Before extends string = ''> = T extends `${infer First}||${infer Rest}`
  ? EndsInQuotes<`${Before}${First}`> extends true
    ? ValueOfText<Rest, `${Before}${First}||`>
    : ValueOfAlternative<Trim<`${Before}${First}`>> | ValueOfText<Rest>
  : string extends T
    ? string
    : T extends string
      ? ValueOfAlternative<Trim<`${Before}${T}`>>
      : string;
