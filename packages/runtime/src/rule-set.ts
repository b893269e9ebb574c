// The rules of style sheets. A host's cascade tries every rule on every element, and nearly every try
// fails. So, as in a browser, a rule runs only on the elements that have a key of its subject.

import {
  analyse,
  asksAboutContext,
  clausesOf,
  type Clause,
  type Key,
  type Path,
} from '@joyquery/codegen';
import {
  createQuery,
  DOCUMENT_NODE,
  entriesOf,
  interned,
  SelectorError,
  topOf,
  type Host,
} from '@joyquery/core';
import { recover } from '@joyquery/parser';
import { hostOf } from '@joyquery/support';
import { BoundedCache } from './bounded-cache';
import type { ProgramCache } from './program-cache';

interface Rule {
  readonly selector: string;
  /** Each match has one of these, written `name`, `.class` or `#id`. `null` if there are none such. */
  readonly keys: readonly string[] | null;
  readonly lowerCaseKeys: readonly string[] | undefined;
  /** The selector is valid, and not one of those that are left to the host. */
  readonly isJudged: boolean;
  readonly usesScope: boolean;
  /** The rule that was asked for after this one, the last time. */
  next: Rule | undefined;
}

const MARKS: Partial<Record<Key['kind'], string>> = { name: '', class: '.', id: '#' };
const RULE_BYTES = 200;
/** Above the size of any one page's sheets. */
const MAX_RULES = 100_000;

/** Fewer elements have a given class or id than a given name. */
function subjectKeysOf({ steps }: Path): string[] | null {
  const isUsable = (clause: Clause) =>
    clause.every(({ kind, name }) => kind in MARKS && (kind !== 'name' || !/^[.#]/.test(name)));
  const clauses = clausesOf(steps[steps.length - 1].test).filter(isUsable);
  const best =
    clauses.find(({ length }) => length === 0) ??
    clauses.findLast(([{ kind }]) => kind !== 'name') ??
    clauses[0];
  return best?.map(({ kind, name }) => MARKS[kind] + name) ?? null;
}

/** A rule for another browser, such as `a::-moz-focus-inner`, has keys too, and spares the host most tries. */
function lenientPathsOf(selector: string): readonly Path[] | null {
  const analysis = recover(() =>
    analyse(selector, { defaultDialect: 'css', anyPseudoElement: true }),
  );
  return analysis instanceof SelectorError ? null : analysis.paths;
}

export class RuleSet {
  private readonly rules = new BoundedCache<Rule>();
  private last: Rule | undefined = undefined;

  /** The selectors that match `skipped` are left to the host. */
  constructor(
    readonly programs: ProgramCache,
    private readonly skipped?: RegExp,
  ) {}

  /** Good until the element's `class` or `id` changes. */
  matcherFor(element: object): RuleMatcher {
    const host = hostOf(element);
    return new RuleMatcher(this, host, host.unwrap(element));
  }

  /** Rules come in the same order for each element, which saves most of the look-ups. */
  get(selector: string): Rule {
    const { last } = this;
    if (last?.next !== undefined && last.next.selector === selector) return (this.last = last.next);
    if (last !== undefined && last.selector === selector) return last;
    this.last = this.rules.get(selector) ?? this.add(selector);
    if (last !== undefined) last.next = this.last;
    return this.last;
  }

  private add(selector: string): Rule {
    // Some versions of jsdom also ask about at-rules, which have no selector.
    const isSkipped = !selector || this.skipped?.test(selector);
    const program = isSkipped ? null : recover(() => this.programs.get(selector));
    const isJudged = program !== null && !(program instanceof SelectorError);
    const paths = isJudged ? program.paths : program && lenientPathsOf(selector);
    const each = paths?.map(subjectKeysOf);
    const keys = each && !each.includes(null) ? (each.flat() as string[]) : null;
    const lowerCaseKeys = keys?.map((key) => key.toLowerCase());
    const usesScope = isJudged && asksAboutContext(program.paths);
    const rule = { selector, keys, lowerCaseKeys, isJudged, usesScope, next: undefined };
    if (selector) this.rules.set(interned(selector), rule, RULE_BYTES + 4 * selector.length);
    this.rules.trim(MAX_RULES);
    return rule;
  }
}

export class RuleMatcher {
  /** In lower case, since letter case does not always count. */
  private readonly keys: Set<string>;

  constructor(
    private readonly rules: RuleSet,
    private readonly host: Host<unknown>,
    private readonly element: unknown,
  ) {
    const classes = host.attribute(element, 'class')?.split(/[ \t\n\r\f]/) ?? [];
    const id = host.attribute(element, 'id') ?? '';
    const keys = [host.localName(element), `#${id}`, ...classes.map((name) => `.${name}`)];
    this.keys = new Set(keys.map((key) => key.toLowerCase()));
  }

  /** Whether the rule applies. It may be `undefined` if the selector is invalid or skipped. */
  matches(selector: string): boolean | undefined {
    const { host, element, rules } = this;
    const { lowerCaseKeys, isJudged, usesScope } = rules.get(selector);
    if (lowerCaseKeys !== undefined && !this.hasAny(lowerCaseKeys)) return false;
    if (!isJudged) return undefined;
    // In a sheet, `:scope` and `&` are the root element.
    const top = usesScope ? topOf(host, element) : null;
    const root = top !== null && host.nodeType(top) === DOCUMENT_NODE ? host.firstChild(top) : null;
    const query = createQuery(host, top, null, usesScope ? root : element, null);
    return Boolean(entriesOf(rules.programs.get(selector), host).matches(element, query));
  }

  private hasAny(keys: readonly string[]): boolean {
    for (let place = 0; place < keys.length; place++) if (this.keys.has(keys[place])) return true;
    return false;
  }
}
