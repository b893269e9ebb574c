export const AXES = [
  'self',
  'child',
  'descendant',
  'descendant-or-self',
  'parent',
  'ancestor',
  'ancestor-or-self',
  'following-sibling',
  'first-following-sibling',
  'preceding-sibling',
  'first-preceding-sibling',
  'following',
  'preceding',
] as const;

export type Axis = (typeof AXES)[number];
export type Combinator = ' ' | '>' | '+' | '~';
export type AttributeOperator = '=' | '!=' | '~=' | '|=' | '^=' | '$=' | '*=';

interface Located {
  /** Where the node starts in the selector text, in UTF-16 code units. */
  readonly offset: number;
}

export interface SelectorList extends Located {
  readonly type: 'list';
  readonly selectors: readonly Complex[];
}

export interface Complex extends Located {
  readonly type: 'complex';
  readonly compounds: readonly Compound[];
}

export interface Compound extends Located {
  readonly type: 'compound';
  /** The combinator before it; `null` on a first compound that has none. */
  readonly combinator: Combinator | null;
  readonly axis: Axis | null;
  readonly parts: readonly Part[];
}

export interface Namespaced {
  /** `''` for `|a`; `null` when no prefix is written, and for `*|a`. */
  readonly prefix: string | null;
  /** Written with `*|`. */
  readonly anyNamespace: boolean;
}

export interface TypeSelector extends Located, Namespaced {
  readonly type: 'type';
  /** `null` for `*`. */
  readonly name: string | null;
}

export interface NameSelector extends Located {
  readonly type: 'id' | 'class';
  readonly name: string;
}

/** `&` */
export interface NestingSelector extends Located {
  readonly type: 'nesting';
}

export interface AttributeSelector extends Located, Namespaced {
  readonly type: 'attribute';
  readonly name: string;
  /** `null` for `[name]`. */
  readonly operator: AttributeOperator | null;
  readonly value: string;
  readonly flag: 'i' | 's' | null;
}

export interface LogicalPseudoClass extends Located {
  readonly type: 'logical';
  readonly name: 'not' | 'has' | 'any' | 'is' | 'where';
  readonly list: SelectorList;
}

export interface AnPlusB {
  readonly a: number;
  readonly b: number;
}

export interface NthPseudoClass extends Located, AnPlusB {
  readonly type: 'nth';
  readonly name: 'nth-child' | 'nth-last-child' | 'nth-of-type' | 'nth-last-of-type';
  readonly of: SelectorList | null;
}

export interface WindowPseudoClass extends Located {
  readonly type: 'window';
  readonly name: 'from' | 'limit';
  readonly count: number;
}

/** Any other pseudo-class, or a pseudo-element. Whether a pseudo-class exists is decided later. */
export interface Pseudo extends Located {
  readonly type: 'pseudo-class' | 'pseudo-element';
  readonly name: string;
  /** `null` without parentheses. */
  readonly arguments: readonly Argument[] | null;
}

export type Argument =
  | Complex
  | (Located & { readonly type: 'string'; readonly value: string })
  | (Located & { readonly type: 'number'; readonly value: number })
  | (Located & AnPlusB & { readonly type: 'an-plus-b' })
  /** The bare text of `:contains(some text)`, as written. */
  | (Located & { readonly type: 'text'; readonly source: string });

export type Part =
  | TypeSelector
  | NameSelector
  | NestingSelector
  | AttributeSelector
  | LogicalPseudoClass
  | NthPseudoClass
  | WindowPseudoClass
  | Pseudo;
