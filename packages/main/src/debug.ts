import type { Options } from '@joyquery/core';
import { explain as explainSelector, type Explanation } from '@joyquery/runtime/debug';
import type { XPathOptions } from '@joyquery/xpath';
import { explainXPath, type XPathExplanation } from '@joyquery/xpath/debug';

export { parse, stringify } from '@joyquery/runtime/debug';
export type { Explanation, SelectorList } from '@joyquery/runtime/debug';
export type { XPathExplanation };

type ForXPath = XPathOptions & { dialect: 'xpath' };

/** Shows what an XPath expression compiles to, for an HTML document unless `xml` is set. */
export function explain(expression: string, options: ForXPath): XPathExplanation;
/** Shows what a selector compiles to. Throws the `SelectorError` that a query would. */
export function explain(selector: string, options?: Options<never> | null): Explanation;
export function explain(text: string, options?: ForXPath | Options<never> | null): unknown {
  return options?.dialect === 'xpath'
    ? explainXPath(text, options)
    : explainSelector(text, options);
}
