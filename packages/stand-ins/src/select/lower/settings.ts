// All that a selector's plan depends on besides its text and the user's definitions, as the bits
// of one number: each call works it out, to find the plan that it can reuse.

import type { AnyAdapter, AnyOptions, TreeNode } from '../types';

export const XML = 1 << 0;
export const LOWER_CASE_TAGS = 1 << 1;
export const LOWER_CASE_ATTRIBUTES = 1 << 2;
export const QUIRKS = 1 << 3;
export const ABSOLUTE = 1 << 4;
export const UNCACHED = 1 << 5;
export const ROOT_FUNCTION = 1 << 6;
export const EQUALS = 1 << 7;
export const ADAPTER = 1 << 8;
export const HOVER = 1 << 9;
export const VISITED = 1 << 10;
export const ACTIVE = 1 << 11;
export const ONE_SCOPE = 1 << 12;
export const MANY_SCOPES = 1 << 13;
export const ARRAY_CONTEXT = 1 << 14;
/** The context is elements that have parent elements, so selectors must start inside it. */
export const ANCHORED = 1 << 15;

function adapterSettings(adapter: AnyAdapter): number {
  return (
    ADAPTER |
    (adapter.equals ? EQUALS : 0) |
    (typeof adapter.isHovered === 'function' ? HOVER : 0) |
    (typeof adapter.isVisited === 'function' ? VISITED : 0) |
    (typeof adapter.isActive === 'function' ? ACTIVE : 0)
  );
}

export function optionSettings(options: AnyOptions): number {
  return (
    (options.xmlMode ? XML : 0) |
    (!options.xmlMode || options.lowerCaseTags ? LOWER_CASE_TAGS : 0) |
    (!options.xmlMode || options.lowerCaseAttributeNames ? LOWER_CASE_ATTRIBUTES : 0) |
    (options.quirksMode ? QUIRKS : 0) |
    (options.relativeSelector === false ? ABSOLUTE : 0) |
    (options.cacheResults === false ? UNCACHED : 0) |
    (options.rootFunc ? ROOT_FUNCTION : 0) |
    (options.equals ? EQUALS : 0) |
    (options.adapter ? adapterSettings(options.adapter) : 0)
  );
}

export function contextSettings(context: readonly TreeNode[], adapter: AnyAdapter): number {
  const size = context.length > 1 ? MANY_SCOPES : context.length === 1 ? ONE_SCOPE : 0;
  for (let place = 0; place < context.length; place++) {
    const parent = adapter.isTag(context[place]) ? adapter.getParent(context[place]) : null;
    if (parent == null || !adapter.isTag(parent)) return size;
  }
  return size | ANCHORED;
}
