// The target that makes closures. They cost next to nothing to make and need no `new Function`, but
// V8 cannot specialise them to one selector.

import { lowerCase, type Entries, type Hint, type Host, type Query } from '@joyquery/core';
import type { EntryTerms, Intrinsic, Target, Term } from '../emit/target';
import { keysOf } from '../keys';
import type { OutsideFunction, Test, Window } from '../plan';
import { hintOf } from './hint';
import { toCss } from './to-css';

type Closure = (element: unknown, query: Query<unknown>, visit?: unknown) => unknown;
type Callable = (...operands: unknown[]) => unknown;

/** A term that depends on the parameters. Any other is its own value. */
class Computed {
  constructor(readonly evaluate: Closure) {}
}

const ELEMENT = /* @__PURE__ */ new Computed((element) => element);
const QUERY = /* @__PURE__ */ new Computed((_element, query) => query);
const VISIT = /* @__PURE__ */ new Computed((_element, _query, visit) => visit);

const isComputed = (term: Term): term is Computed => term instanceof Computed;
const closureOf = (term: Term): Closure => (isComputed(term) ? term.evaluate : () => term);

/** Nearly every call has one subject, perhaps after the query, and then a few constants. */
function closureOfCall(callee: Callable, operands: Term[]): Closure {
  const start = operands[0] === QUERY ? 1 : 0;
  const subject = closureOf(operands[start]);
  const a = operands[start + 1];
  const b = operands[start + 2];
  if (start === 0 && a === QUERY && operands.length <= 3 && !isComputed(b)) {
    return (element, query) => callee(subject(element, query), query, b);
  }
  if (operands.length > start + 3 || isComputed(a) || isComputed(b)) {
    const all = operands.map(closureOf);
    return (element, query, visit) => callee(...all.map((one) => one(element, query, visit)));
  }
  if (start === 1) return (element, query) => callee(query, subject(element, query), a, b);
  if (operands[0] === ELEMENT) return (element) => callee(element, a, b);
  return (element, query) => callee(subject(element, query), a, b);
}

/** A loop, since a chain of closures could overflow the stack. It ends at a `decisive` answer. */
function junction(conditions: Term[], decisive: boolean): Computed {
  const closures = conditions.map(closureOf);
  return new Computed((element, query) => {
    for (let place = 0; place < closures.length; place++) {
      if (!closures[place](element, query) !== decisive) return decisive;
    }
    return !decisive;
  });
}

/** Hears of each test that the closures run, and of each closure that is made. */
export interface Meter {
  countTests(count: number): void;
  countClosure(): void;
}

export class ClosureTarget<N> implements Target {
  readonly element = ELEMENT;
  readonly query = QUERY;
  readonly visit = VISIT;

  constructor(
    private readonly intrinsics: Readonly<Record<Intrinsic, Term>>,
    private readonly linkedHost: Host<N>,
    private readonly meter: Meter,
  ) {}

  host(member: keyof Host<N>): Term {
    return this.linkedHost[member]!;
  }

  intrinsic(name: Intrinsic): Term {
    return this.intrinsics[name];
  }

  external(callee: OutsideFunction): Term {
    return callee;
  }

  node(name: 'root' | 'origin' | 'scope'): Term {
    return new Computed((_element, query) => query[name]);
  }

  name(name: string): string {
    return this.linkedHost.html ? lowerCase(name) : name;
  }

  hint(test: Test, isWhole?: boolean): Hint {
    const hint = hintOf(keysOf(test), this.linkedHost);
    return this.linkedHost.isNative ? { ...hint, ...toCss(test, isWhole) } : hint;
  }

  constant(_label: string, value: Term): Term {
    return isComputed(value) ? (value.evaluate as () => Term)() : value;
  }

  call(callee: Term, ...operands: Term[]): Term {
    this.meter.countClosure();
    return new Computed(closureOfCall(callee as Callable, operands));
  }

  and(conditions: Term[]): Term {
    return junction(conditions, false);
  }

  or(conditions: Term[]): Term {
    return junction(conditions, true);
  }

  not(condition: Term): Term {
    const holds = closureOf(condition);
    return new Computed((element, query) => !holds(element, query));
  }

  is(left: Term, right: Term): Term {
    const valueOf = closureOf(left);
    if (!isComputed(right))
      return new Computed((element, query) => valueOf(element, query) === right);
    const { evaluate } = right;
    return new Computed((element, query) => valueOf(element, query) === evaluate(element, query));
  }

  isNotNull(value: Term): Term {
    const valueOf = closureOf(value);
    return new Computed((element, query) => valueOf(element, query) !== null);
  }

  predicate(condition: Term): Closure {
    const { meter } = this;
    const holds = closureOf(condition);
    meter.countClosure();
    return (element, query) => {
      meter.countTests(1);
      return holds(element, query);
    };
  }

  window(walk: Term): Term {
    const run = closureOf(walk);
    return (element: unknown, visit: unknown, query: Query<unknown>) => run(element, query, visit);
  }

  walk(stages: ((found: Term) => Term)[]): Term {
    // The set that was found so far takes the place of the element.
    const closures = stages.map((stage, place) => closureOf(stage(place > 0 ? ELEMENT : null)));
    return (query: Query<unknown>) =>
      closures.reduce<unknown>((found, stage) => stage(found, query), null);
  }

  stream(elements: Term, predicate: Term, window?: Window): Term {
    return streamOf.bind(null, closureOf(elements), predicate as Closure | null, window);
  }

  linkable(emit: (target: Target) => EntryTerms): Term {
    const { intrinsics, meter } = this;
    return {
      link: (host: Host<N>) => emit(new ClosureTarget(intrinsics, host, meter)) as Entries<N>,
    };
  }
}

/** Shared, because each new generator function gets a prototype and a hidden class of its own. */
function* streamOf(
  elements: Closure,
  predicate: Closure | null,
  window: Window | undefined,
  query: Query<unknown>,
): Generator<unknown> {
  let rank = 0;
  for (const element of elements(null, query) as Iterable<unknown>) {
    if (predicate !== null && !predicate(element, query)) continue;
    if (++rank >= (window?.from ?? 1)) yield element;
    if (rank === window?.to) return;
  }
}
