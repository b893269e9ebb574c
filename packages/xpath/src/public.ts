// `joyquery/xpath`. The names and calls are those of the `xpath` package.

import type { Select, SelectFirst, XPathOptions } from './api-types';
import { compileXPath } from './compile';

export type { PlainAttribute, XPathNode, XPathOptions, XPathValue } from './api-types';

function run(
  expression: string,
  given: object | null | undefined,
  options: XPathOptions | null | undefined,
  wantsFirst: boolean,
): unknown {
  const xpath = compileXPath(expression, { namespaces: options?.namespaces });
  xpath.check(options ?? {});
  const context: object | undefined = given ?? globalThis.document;
  if (context === undefined) throw new TypeError('There is no global document: pass a context');
  return wantsFirst ? xpath.first(context, options) : xpath.evaluate(context, options);
}

function selectWith(declared?: XPathOptions['namespaces']): Select {
  return ((expression: string, context?: object | null, third?: XPathOptions | boolean | null) => {
    const own = typeof third === 'object' ? third : null;
    const options = declared ? { ...own, namespaces: { ...declared, ...own?.namespaces } } : own;
    return run(expression, context, options, third === true);
  }) as Select;
}

/** The nodes that the expression selects, in document order, or its string, number or boolean. */
export const select: Select = /* @__PURE__ */ selectWith();

/** The first node, `undefined` if there is none, or the value. It searches no further than it must. */
export const select1 = ((expression: string, context?: object | null, options?: XPathOptions) =>
  run(expression, context, options, true)) as SelectFirst;

/** A `select` that knows these URIs by their prefixes. */
export function useNamespaces(namespaces: Readonly<Record<string, string>>): Select {
  return selectWith(namespaces);
}

export default { select, select1, useNamespaces };
