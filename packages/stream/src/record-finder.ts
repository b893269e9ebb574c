// Runs a record plan on the elements as the parser meets them, with the engine's usual code.

import type { Path, Test } from '@joyquery/codegen';
import { createQuery, entriesOf, HTML_NAMESPACE, type Query } from '@joyquery/core';
import { isElement, walk, type Element, type RecordPicker } from '@joyquery/reader';
import { LiveProgram } from '@joyquery/runtime/engine';
import { hostOf } from '@joyquery/support';
import type { RecordPlan } from './analysis/record-plan';
import { DocumentCounter, type Counter, type Matcher } from './counters';

interface Counting {
  readonly counter: Counter;
  readonly matchers: readonly Matcher[];
}

/** Takes the matches in one record, in document order, and says whether more are wanted. */
export type OnMatches = (matches: Element[], record: Element) => boolean;

/** Links the document to its root, which `:scope` and the test for XHTML look for. */
function attachRoot(root: Element): void {
  root.ownerDocument.firstChild = root.ownerDocument.lastChild = root;
}

export class RecordFinder implements RecordPicker {
  private readonly mayMatch: Matcher;
  private readonly mayBeRead: Matcher | null;
  private readonly matches: Matcher;
  private readonly immediate: Counting[] = [];
  private readonly deferred: Counting[] = [];
  private readonly documentCounters: DocumentCounter[];
  private readonly canStop: boolean;
  private query: Query<unknown> | undefined;
  private record: Element | null = null;
  private recordDepth = 0;
  private isPage = false;
  /** The elements of the open record that may be matches. */
  private candidates: Element[] = [];

  constructor(
    private readonly selector: string,
    private readonly plan: RecordPlan,
    private readonly readsPageSettings: boolean,
    private readonly onMatches: OnMatches,
  ) {
    this.mayMatch = this.matcherOf(plan.mayMatch);
    this.mayBeRead = plan.mayBeRead.length > 0 ? this.matcherOf(plan.mayBeRead) : null;
    this.matches = this.matcherOf(plan.matches);
    const anywhere = (test: Test): Matcher =>
      this.matcherOf([{ steps: [{ axis: 'descendant', test }], isRelative: false }]);
    for (const counter of plan.counters) {
      const countings = counter.isDeferred ? this.deferred : this.immediate;
      countings.push({ counter, matchers: counter.tests.map(anywhere) });
    }
    this.documentCounters = plan.counters.filter((counter) => counter instanceof DocumentCounter);
    this.canStop = plan.limits.every((limits) => limits.length > 0);
  }

  keeps(element: Element, depth: number, isInRecord: boolean): boolean {
    const isFirst = this.query === undefined;
    if (isFirst) this.begin(element);
    if (this.isPage) return true;
    const { immediate } = this;
    for (let place = 0; place < immediate.length; place++) {
      immediate[place].counter.visit(element, depth, immediate[place].matchers);
    }
    if (this.mayMatch(element)) this.candidates.push(element);
    if (isInRecord) return true;

    const isRecord = this.candidates.length > 0 || Boolean(this.mayBeRead?.(element));
    if (isFirst && !isRecord) attachRoot(element);
    if (isRecord) {
      this.record = element;
      this.recordDepth = depth;
    } else {
      for (const { counter, matchers } of this.deferred) counter.visit(element, depth, matchers);
    }
    return isRecord;
  }

  finish(_element: Element, depth: number, isRecord: boolean): boolean {
    if (isRecord && !this.deliver()) return false;
    if (!this.canStop) return true;
    for (const counter of this.documentCounters) counter.leave(depth);
    return !this.plan.limits.every((limits) => limits.some(({ isSpent }) => isSpent));
  }

  whyKept(record: Element): string {
    const role = this.matches(record) ? 'matches' : 'needs all of';
    return ` for one record; '${this.selector}' ${role} it`;
  }

  /** After a failure: delivers those matches in the open record that are complete. */
  salvage(open: ReadonlySet<Element>): void {
    if (this.record !== null) this.deliver(open);
  }

  /** Drops the memos, which hold the elements that have gone by. */
  forget(): void {
    if (this.query) this.query.memo = undefined;
  }

  private begin(root: Element): void {
    this.query = createQuery(hostOf(root), root.ownerDocument, null, root, null);
    // An XHTML page may set its base URL or its language anywhere, so it is searched whole.
    this.isPage = this.readsPageSettings && root.namespaceURI === HTML_NAMESPACE;
    if (!this.isPage) return;
    this.record = root;
    attachRoot(root);
  }

  private deliver(open?: ReadonlySet<Element>): boolean {
    const record = this.record!;
    const found = this.isPage ? this.searchPage() : this.confirmCandidates(record);
    const matches = open ? found.filter((match) => !open.has(match)) : found;
    this.record = null;
    this.candidates = [];
    this.isPage = false;
    return matches.length === 0 || this.onMatches(matches, record);
  }

  private searchPage(): Element[] {
    const program = new LiveProgram({ selector: this.selector, paths: this.plan.paths });
    return entriesOf(program, this.query!.host).all(this.query!) as Element[];
  }

  private confirmCandidates(record: Element): Element[] {
    for (const { counter, matchers } of this.deferred) {
      let depth = this.recordDepth;
      for (const { node, isEnd } of walk(record)) {
        if (isEnd) depth--;
        else if (isElement(node)) counter.visit(node, depth++, matchers);
      }
    }
    return this.plan.isCertain ? this.candidates : this.candidates.filter(this.matches);
  }

  private matcherOf(paths: readonly Path[]): Matcher {
    const program = new LiveProgram({ selector: this.selector, paths });
    return (element) => entriesOf(program, this.query!.host).matches(element, this.query!);
  }
}
