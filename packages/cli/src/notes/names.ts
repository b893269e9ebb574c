// The element names that a selector or an XPath expression asks for.

import { isXPath, withoutXPathLabel, type Dialect } from '@joyquery/core';
import { parse, type Compound, type Part, type SelectorList } from '@joyquery/parser';

/** Strings, attributes, variables, axes and functions are matched too, so that they are passed over. */
const XPATH_WORD = /"[^"]*"|'[^']*'|[@$]?[\p{L}_][-.\p{L}\p{N}_]*(?:\s*\(|::|:[^\s/[\])]*)?/gu;
const BARE_XPATH_NAME = /^[-.\p{L}\p{N}_]+$/u;

/** Also those inside `:is()`, `:has()` and the like. */
function compoundsOf({ selectors }: SelectorList): Compound[] {
  return selectors
    .flatMap(({ compounds }) => compounds)
    .flatMap((compound) => [
      compound,
      ...compound.parts.flatMap((part) => (part.type === 'logical' ? compoundsOf(part.list) : [])),
    ]);
}

function bareName(part: Part): string[] {
  const isBare = part.type === 'type' && part.prefix === null && !part.anyNamespace;
  return isBare && part.name !== null ? [part.name] : [];
}

/** The names without a prefix, in any step. */
export function bareNames(selector: string, dialect: Dialect): string[] {
  if (isXPath(selector)) {
    const words = withoutXPathLabel(selector).match(XPATH_WORD) ?? [];
    return words.filter((word) => BARE_XPATH_NAME.test(word));
  }
  return compoundsOf(parse(selector, { dialect })).flatMap(({ parts }) => bareName(parts[0]));
}

function bareNamesOfLastStep({ selectors }: SelectorList): string[] {
  return selectors
    .flatMap(({ compounds }) => compounds.at(-1)!.parts)
    .flatMap((part) =>
      part.type === 'logical' && (part.name === 'is' || part.name === 'where')
        ? bareNamesOfLastStep(part.list)
        : bareName(part),
    );
}

/** The names without a prefix that a selector asks of its results. */
export const bareResultNames = (selector: string, dialect: Dialect): string[] =>
  isXPath(selector) ? [] : bareNamesOfLastStep(parse(selector, { dialect }));

/** Each type that a pseudo-class follows, such as `li:first` or `atom:link`. */
export function namesWithColon(selector: string, dialect: Dialect): string[] {
  if (isXPath(selector)) return [];
  return compoundsOf(parse(selector, { dialect })).flatMap(({ parts: [first, second] }) =>
    second?.type === 'pseudo-class' ? bareName(first).map((name) => `${name}:${second.name}`) : [],
  );
}
