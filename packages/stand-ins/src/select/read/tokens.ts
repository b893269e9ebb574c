// A selector as css-select sees it: a flat sequence, in which a compound may be empty or hold two
// tag names. Its grammar is more lenient than CSS, so joyquery's own parser will not do.

/** `<` leads to the parent. `or-self` is never written: it is a descendant step that may stay. */
export type Combinator = ' ' | '>' | '<' | '~' | '+' | '||' | 'or-self';

export type Operator = '=' | '~=' | '|=' | '^=' | '$=' | '*=' | '!=';

export interface AttributeToken {
  readonly type: 'attribute';
  readonly name: string;
  readonly hasNamespace: boolean;
  readonly operator: Operator | null;
  readonly value: string;
  /** `quirks` is for `.class` and `#id`. With `null`, it depends on the name. */
  readonly ignoresCase: boolean | 'quirks' | null;
}

export interface PseudoClassToken {
  readonly type: 'pseudo-class';
  readonly name: string;
  readonly argument: string | null;
}

/** A pseudo-class that takes selectors. */
export interface LogicalToken {
  readonly type: 'logical';
  readonly name: string;
  readonly list: List;
}

export type Token =
  | { readonly type: 'combinator'; readonly combinator: Combinator }
  | { readonly type: 'tag'; readonly name: string; readonly hasNamespace: boolean }
  | { readonly type: 'universal'; readonly hasNamespace: boolean }
  | { readonly type: 'pseudo-element' }
  | AttributeToken
  | PseudoClassToken
  | LogicalToken;

export type Sequence = readonly Token[];
export type List = readonly Sequence[];

export const SCOPE: Token = { type: 'pseudo-class', name: 'scope', argument: null };
export const UNIVERSAL: Token = { type: 'universal', hasNamespace: false };

export const combinatorOf = (token: Token | undefined): Combinator | null =>
  token?.type === 'combinator' ? token.combinator : null;

export const isCombinator = (token: Token): boolean => token.type === 'combinator';

export const leadsToSibling = (combinator: Combinator | null): boolean =>
  combinator === '+' || combinator === '~';

export const isScope = (token: Token): boolean =>
  token.type === 'pseudo-class' && token.name === 'scope';

export function mentionsScope(token: Token): boolean {
  return token.type === 'logical'
    ? token.list.some((sequence) => sequence.some(mentionsScope))
    : isScope(token);
}
