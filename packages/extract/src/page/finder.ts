// The one place where the matches of a field are sought.

import {
  DOCUMENT_NODE,
  ELEMENT_NODE,
  entriesOf,
  firstOf,
  queryUnder,
  type Options,
  type Query,
} from '@joyquery/core';
import { searchSharing } from '@joyquery/runtime/engine';
import { selectAll, selectOne } from '@joyquery/support';
import { SharedMemos, type XPathRunOptions } from '@joyquery/xpath';
import type { SelectorSource, Source } from '../fields/sources';

/** An element. XPath may also give another node, or a value. */
export type Match = object | string | number | boolean;

/** An attribute, text, comment or instruction. domhandler gives the last the type of an element. */
export function isLeaf(node: object): boolean {
  const { nodeType, type } = node as Node & { type?: unknown };
  if (nodeType === ELEMENT_NODE) return type === 'directive' && !('tagName' in node);
  return nodeType > ELEMENT_NODE && nodeType < DOCUMENT_NODE;
}

/** Runs sources on one tree that does not change. A context is a node or an array of nodes. */
export class Finder {
  private xpathMemos: SharedMemos | undefined = undefined;

  /** `shared` holds the memos of all records. Its root is the first context, and may be the only one. */
  constructor(
    private readonly shared: Query<unknown>,
    private readonly options: Options<never>,
  ) {}

  first(source: Source, context: object): Match | null {
    if (source.language === 'xpath') {
      return (
        source.xpath.first(context, this.xpathOptions(), (this.xpathMemos ??= new SharedMemos())) ??
        null
      );
    }
    if (isLeaf(context)) return source.text === null ? context : null;
    if (source.text === null) return this.scopesOf(context)[0] ?? null;
    const found = this.searchRecord(source, context, true);
    if (found === null) return selectOne(source.program, context, this.options);
    return found.length === 0 ? null : this.shared.host.wrap(found[0]);
  }

  all(source: Source, context: object): Match[] {
    if (source.language === 'xpath') {
      const value = source.xpath.evaluate(
        context,
        this.xpathOptions(),
        (this.xpathMemos ??= new SharedMemos()),
      );
      return typeof value === 'object' ? value : [value];
    }
    if (isLeaf(context)) return source.text === null ? [context] : [];
    if (source.text === null) return this.scopesOf(context);
    const found = this.searchRecord(source, context, false);
    return found?.map(this.shared.host.wrap) ?? selectAll(source.program, context, this.options);
  }

  /**
   * One search among those of many records, with nothing to set up. `null` where it is left to the
   * usual route, which has the index, the browser's engine, lists and custom functions.
   */
  private searchRecord(
    source: SelectorSource,
    context: object,
    wantsFirst: boolean,
  ): unknown[] | null {
    if (source.functions !== null || Array.isArray(context)) return null;
    const { shared } = this;
    const { host } = shared;
    const start = host.unwrap(context);
    if (start === shared.root) return null;
    const found = searchSharing(source.program, shared, start, wantsFirst);
    if (found !== null || host.trustsBuiltIn) return found;
    const entries = entriesOf(source.program, host);
    const query = queryUnder(host, start, null);
    return wantsFirst ? firstOf(entries, query) : entries.all(query);
  }

  /** Without `functions`, which are pseudo-classes. */
  private xpathOptions(): XPathRunOptions {
    const { xml, auto_index, emulate } = this.options;
    return { xml, auto_index, emulate };
  }

  /** What `:scope` stands for: the context's elements, or a document's root. */
  scopesOf(context: object): object[] {
    const { host } = this.shared;
    const scopes: object[] = [];
    for (const node of Array.isArray(context) ? (context as object[]) : [context]) {
      const { scope } = queryUnder(host, host.unwrap(node), null);
      if (scope !== null) scopes.push(host.wrap(scope));
    }
    return scopes;
  }
}
