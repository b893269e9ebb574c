// Positions, counted as the elements go by. The siblings that a position depends on are soon gone,
// so each element that has a wanted position is marked, and the selector asks for the mark.

import type { Test, Window } from '@joyquery/codegen';
import type { Element } from '@joyquery/reader';
import { isNth } from '@joyquery/support';

export type Matcher = (element: Element) => unknown;

/** The positions An+B up to `last`, counted from 1. */
export interface Positions {
  readonly a: number;
  readonly b: number;
  readonly last: number;
}

export const nthPositions = ({ a, b }: { a: number; b: number }): Positions => ({
  a,
  b,
  last: a > 0 ? Infinity : b,
});
export const windowPositions = ({ from, to }: Window): Positions => ({ a: 1, b: from, last: to });

const includes = ({ a, b, last }: Positions, position: number): boolean =>
  position <= last && isNth(position, a, b);

export abstract class Counter {
  protected readonly marked = new WeakSet<Element>();
  /** The test that takes the position's place in the selector. */
  readonly isMarked: Test = {
    kind: 'outside',
    label: 'has a counted position',
    test: (element: Element) => this.marked.has(element),
  };
  /** Its tests read content, so it counts the elements of a record when that has ended. */
  isDeferred = false;

  /** `visit` is given these `tests`, compiled. */
  constructor(readonly tests: readonly Test[]) {}

  /** Told of every element, in document order. */
  abstract visit(element: Element, depth: number, matchers: readonly Matcher[]): void;
}

/** Counts in the whole document, as `:first` and `:eq()` do. */
export class DocumentCounter extends Counter {
  private count = 0;
  /** The depth of the outermost marked element that is open. */
  private openDepth = Infinity;

  constructor(
    counted: Test,
    private readonly positions: Positions,
  ) {
    super([counted]);
  }

  /** Nothing that is still to come is marked, or lies in an element that is. */
  get isSpent(): boolean {
    return this.count >= this.positions.last && this.openDepth === Infinity;
  }

  visit(element: Element, depth: number, [isCounted]: readonly Matcher[]): void {
    if (!isCounted(element) || !includes(this.positions, ++this.count)) return;
    this.marked.add(element);
    this.openDepth = Math.min(this.openDepth, depth);
  }

  /** The element at this depth has ended. */
  leave(depth: number): void {
    if (depth <= this.openDepth) this.openDepth = Infinity;
  }
}

/** Counts among the children of each element, as `:nth-child()` does. */
export class SiblingCounter extends Counter {
  /** By depth. */
  private readonly counts = [0];

  constructor(
    counted: Test,
    private readonly positions: Positions,
  ) {
    super([counted]);
  }

  visit(element: Element, depth: number, [isCounted]: readonly Matcher[]): void {
    this.counts[depth + 1] = 0;
    if (isCounted(element) && includes(this.positions, ++this.counts[depth])) {
      this.marked.add(element);
    }
  }
}

/** Counts among the siblings of each name, as `:nth-of-type()` does. */
export class TypeCounter extends Counter {
  /** By depth, then by name and namespace. */
  private readonly counts: (Map<string, number> | undefined)[] = [undefined];

  constructor(private readonly positions: Positions) {
    super([]);
  }

  visit(element: Element, depth: number): void {
    const { localName, namespaceURI } = element;
    const type = namespaceURI === null ? localName : `${localName} ${namespaceURI}`;
    const counts = (this.counts[depth] ??= new Map());
    const position = (counts.get(type) ?? 0) + 1;
    counts.set(type, position);
    this.counts[depth + 1] = undefined;
    if (includes(this.positions, position)) this.marked.add(element);
  }
}

/** Counts below each of several starts, which may lie in one another, as `a b:limit(2)` does. */
export class DescendantCounter extends Counter {
  private count = 0;
  /** The open starts from the outermost in, each with the count at which it began. */
  private readonly starts: { readonly depth: number; readonly base: number }[] = [];

  constructor(
    start: Test,
    counted: Test,
    private readonly window: Window,
    private readonly countsSelf: boolean,
  ) {
    super([start, counted]);
  }

  visit(element: Element, depth: number, [isStart, isCounted]: readonly Matcher[]): void {
    const { starts, countsSelf } = this;
    while (starts.length > 0 && starts.at(-1)!.depth >= depth) starts.pop();
    const begins = isStart(element);
    if (begins && countsSelf) starts.push({ depth, base: this.count });
    if (starts.length > 0 && isCounted(element)) {
      this.count++;
      if (this.ranksInWindow()) this.marked.add(element);
    }
    if (begins && !countsSelf) starts.push({ depth, base: this.count });
  }

  /** Ranks fall from the outermost start in, so the first that is not too high decides. */
  private ranksInWindow(): boolean {
    const { starts, count, window } = this;
    let low = 0;
    for (let high = starts.length; low < high;) {
      const middle = (low + high) >> 1;
      if (count - starts[middle].base > window.to) low = middle + 1;
      else high = middle;
    }
    return low < starts.length && count - starts[low].base >= window.from;
  }
}
