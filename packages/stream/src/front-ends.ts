// What a search needs of its text, be that a selector or XPath.

import { analyse, type Path } from '@joyquery/codegen';
import { withoutXPathLabel, type Options } from '@joyquery/core';
import { isElement, type Attribute, type Element, type Leaf, type Root } from '@joyquery/reader';
import { selectAll, selectOne } from '@joyquery/runtime';
import { bindFunctions } from '@joyquery/support';
import { compileXPath, obstacleInField, streamingOf } from '@joyquery/xpath';
import { Obstacle } from './analysis/obstacle';

/** Only XPath finds other things than elements. */
export type Match = Element | Attribute | Leaf | Root | string | number | boolean;
export type Settings = Options<Element> & { readonly base?: string };

export interface Streamable {
  /** They find elements, from the document. */
  readonly paths: readonly Path[];
  /** What follows them in XPath, such as `/@href`. It is given the elements in one record. */
  readonly rest?: (elements: Element[]) => Match[];
}

export interface FrontEnd {
  /** Throws a `SelectorError`, or an `Obstacle`. */
  streamable(text: string, settings: Settings): Streamable;
  all(text: string, document: Root, settings: Settings, wantsFirst: boolean): Match[];
}

export const SELECTORS: FrontEnd = {
  streamable(text, { dialect, namespaces, functions }) {
    const analysis = analyse(text, { dialect, defaultDialect: 'jquery', namespaces });
    const [custom] = (analysis.pseudoClasses && bindFunctions(analysis, functions))?.byName ?? [];
    if (custom) throw new Obstacle({ text: `:${custom[0]}` });
    return analysis;
  },
  all(text, document, settings, wantsFirst) {
    if (!wantsFirst) return selectAll(text, document, settings);
    const first = selectOne(text, document, settings);
    return first ? [first] : [];
  },
};

const compiled = (text: string, { namespaces }: Settings) =>
  compileXPath(withoutXPathLabel(text), { namespaces, lenient: true });

export const XPATH: FrontEnd = {
  streamable(text, settings) {
    const xpath = compiled(text, settings);
    xpath.check();
    const streaming = streamingOf(xpath);
    if ('obstacle' in streaming) throw new Obstacle({ text: streaming.obstacle });
    const { paths, rest } = streaming;
    return { paths, rest: rest ? (elements) => rest.evaluate(elements) as Match[] : undefined };
  },
  all(text, document, settings) {
    const value = compiled(text, settings).evaluate(document);
    return Array.isArray(value) ? (value as Match[]) : [value];
  },
};

export function checkXPathField(text: string, settings: Settings): void {
  const obstacle = obstacleInField(compiled(text, settings));
  if (obstacle !== null) throw new Obstacle({ text: obstacle });
}

/** In a file that was cut short. A value may have come from any part of it, and so is in doubt. */
export function isComplete(match: Match, open: ReadonlySet<unknown>): boolean {
  if (typeof match !== 'object') return false;
  if ('ownerElement' in match) return !open.has(match.ownerElement);
  return isElement(match)
    ? !open.has(match)
    : isElement(match.parentNode) && !open.has(match.parentNode);
}
