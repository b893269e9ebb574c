// Turns a selector's paths into tests that can be run on a stream: positions become counters, and
// each test that reads content gets a weaker one that a start tag can answer. An element that passes
// the weaker test is built whole, and the exact one is run when it has ended.

import { ALWAYS, and, NEVER, not, or, type Path, type Step, type Test } from '@joyquery/codegen';
import { DescendantCounter, DocumentCounter, SiblingCounter, TypeCounter } from '../counters';
import { nthPositions, windowPositions, type Counter } from '../counters';
import { Obstacle } from './obstacle';
import { Reach, type Position } from './reach';

/** Each is run on every element. */
const MAX_COUNTERS = 256;

export interface RecordPlan {
  /** As they were given, for a document that turns out to be one record. */
  readonly paths: readonly Path[];
  readonly matches: readonly Path[];
  /** Every match passes this at its start tag. */
  readonly mayMatch: readonly Path[];
  /** `mayMatch` is `matches`. */
  readonly isCertain: boolean;
  /** The other elements whose content is asked about, such as the `item` in `item:has(a) > b`. */
  readonly mayBeRead: readonly Path[];
  /** Each comes after those whose marks it asks for. */
  readonly counters: readonly Counter[];
  /** For each path, the counters that end its search once one of them is spent. */
  readonly limits: readonly (readonly DocumentCounter[])[];
  readonly readsPageSettings: boolean;
}

/** The elements that a path has reached so far. */
interface Selection {
  readonly exact: readonly Step[];
  /** They are among these, which start tags tell. The same array as `exact` if that is certain. */
  readonly possible: readonly Step[];
  /** There is one at most. */
  readonly isSingle: boolean;
  readonly limits: readonly DocumentCounter[];
}

const NO_STEPS: Step[] = [];
const DOCUMENT: Selection = { exact: NO_STEPS, possible: NO_STEPS, isSingle: true, limits: [] };

const anywhere = (test: Test): Step[] => [{ axis: 'descendant', test }];
const reachedBy = (steps: readonly Step[]): Test => ({ kind: 'reached', steps });
const pathOf = (steps: readonly Step[]): Path => ({ steps, isRelative: false });
const isCertain = ({ exact, possible }: Selection): boolean => exact === possible;

class Planner extends Reach {
  readonly counters: Counter[] = [];
  readonly mayBeRead: (readonly Step[])[] = [];
  /** The tests that read content, each with one that holds whenever it does. */
  private readonly uncertain = new Map<Test, Test>();

  path(steps: readonly Step[], start = DOCUMENT): Selection {
    return steps.reduce((selection, step) => this.step(selection, step), start);
  }

  protected override noteUncertain(test: Test): void {
    if (!this.uncertain.has(test)) this.uncertain.set(test, ALWAYS);
  }

  protected reached(steps: readonly Step[]): Test {
    return this.membership(this.path(steps));
  }

  protected position(test: Position, level: number): Test {
    const { among, fromEnd } = test;
    if (fromEnd) throw new Obstacle('sibling from end');
    if (among === 'type') return this.add(new TypeCounter(nthPositions(test)), false);
    const counted = this.narrow(DOCUMENT, 'descendant', among === 'all' ? ALWAYS : among);
    if (!isCertain(counted)) this.readContent(level);
    const counter = new SiblingCounter(counted.exact[0].test, nthPositions(test));
    return this.add(counter, !isCertain(counted));
  }

  private step(from: Selection, step: Step): Selection {
    const { axis, test, window } = step;
    if (axis === 'set') return this.narrow(this.filter(from, step), 'self', test);
    if (/^(parent|ancestor)/.test(axis)) {
      if (window || from === DOCUMENT) throw new Obstacle('ancestor');
      // `b parent::a` is an `a` that has a `b`.
      const own = this.narrow(DOCUMENT, 'descendant', test);
      this.mayBeRead.push(own.possible);
      const exact = [...from.exact, { axis, test: own.exact[0].test }];
      return { ...own, exact, limits: from.limits };
    }
    if (axis.startsWith('host')) throw new Obstacle({ text: `:${axis}` });
    if (!/^(self|child|descendant)/.test(axis)) this.move(axis, 0);
    const next = this.narrow(from, axis, test);
    if (!window) return next;
    if (axis === 'self')
      return window.from === 1 && window.to > 0 ? next : this.narrow(next, axis, NEVER);
    const positions = windowPositions(window);
    const counted = reachedBy(next.exact);
    if (from.isSingle) {
      return this.count(next, new DocumentCounter(counted, positions), window.from >= window.to);
    }
    if (axis === 'child') return this.count(next, new SiblingCounter(counted, positions), false);
    const own = next.exact.at(-1)!.test;
    const countsSelf = axis === 'descendant-or-self';
    const counter = new DescendantCounter(reachedBy(from.exact), own, window, countsSelf);
    return this.count(next, counter, false);
  }

  /** A step without a window. */
  private narrow(from: Selection, axis: Step['axis'], given: Test): Selection {
    const before = this.contentReads;
    const test = this.test(given, 0);
    const readsContent = this.contentReads > before;
    const exact = [...from.exact, { axis, test }];
    const isSingle = from.isSingle && axis === 'self';
    if (!readsContent && isCertain(from)) return { ...from, exact, possible: exact, isSingle };
    const possible = [...from.possible, { axis, test: this.bound(test, true) }];
    if (readsContent) this.mayBeRead.push(possible);
    return { ...from, exact, possible, isSingle };
  }

  /** A position in the whole set, or a `:not()` of such positions. */
  private filter(from: Selection, { nth, except = [] }: Step): Selection {
    if (nth?.fromEnd) throw new Obstacle('set from end');
    // Marking the set first spares each exception a copy of the path to it.
    const counter = new DocumentCounter(reachedBy(from.exact), nthPositions(nth ?? { a: 1, b: 1 }));
    const kept = this.count(from, counter, nth?.a === 0);
    if (except.length === 0) return kept;
    const dropped = except.map((steps) => this.path(steps, kept));
    const test = not(or(...dropped.map((selection) => this.membership(selection))));
    const exact = anywhere(and(counter.isMarked, test));
    return {
      ...kept,
      exact,
      possible: dropped.every(isCertain) && isCertain(kept) ? exact : kept.possible,
    };
  }

  /** The elements of `from` that the counter marks. */
  private count(from: Selection, counter: Counter, isSingle: boolean): Selection {
    const exact = anywhere(this.add(counter, !isCertain(from)));
    const limits = counter instanceof DocumentCounter ? [...from.limits, counter] : from.limits;
    return { exact, possible: isCertain(from) ? exact : from.possible, isSingle, limits };
  }

  private add(counter: Counter, isDeferred: boolean): Test {
    if (this.counters.push(counter) > MAX_COUNTERS) throw new Obstacle(null);
    counter.isDeferred = isDeferred;
    return counter.isMarked;
  }

  private membership(selection: Selection): Test {
    const test = reachedBy(selection.exact);
    if (isCertain(selection)) return test;
    this.uncertain.set(test, reachedBy(selection.possible));
    this.contentReads++;
    return test;
  }

  /** A test that a start tag can answer, and that `test` implies; if not `isUpper`, that implies it. */
  private bound(test: Test, isUpper: boolean): Test {
    if (test.kind === 'not') return not(this.bound(test.test, !isUpper));
    if (test.kind === 'and' || test.kind === 'or') {
      return { kind: test.kind, tests: test.tests.map((one) => this.bound(one, isUpper)) };
    }
    const upper = this.uncertain.get(test);
    return upper === undefined ? test : isUpper ? upper : NEVER;
  }
}

/** Throws an `Obstacle`. The plan's counters keep state, so each file needs a new plan. */
export function planRecords(paths: readonly Path[]): RecordPlan {
  const planner = new Planner();
  const selections = paths.map(({ steps }) => planner.path(steps));
  const results = new Set(selections.map(({ possible }) => possible));
  return {
    paths,
    matches: selections.map(({ exact }) => pathOf(exact)),
    mayMatch: [...results].map(pathOf),
    isCertain: selections.every(isCertain),
    mayBeRead: planner.mayBeRead.filter((steps) => !results.has(steps)).map(pathOf),
    counters: planner.counters,
    limits: selections.map(({ limits }) => limits),
    readsPageSettings: planner.readsPageSettings,
  };
}
