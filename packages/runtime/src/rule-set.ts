// The rules of style sheets. A host's cascade tries every rule on every element, and nearly every try
// fails. So, as in a browser, a rule runs only on the elements that have a key of its subject.

import {
  asksAboutContext,
  clausesOf,
  spellAsWritten,
  subjectTestsOf,
  type Test,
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
  /** Each match has one of these, written `name`, `.class` or `#id`. `null` if some selector has no key. */
  readonly keys: readonly string[] | null;
  readonly lowerCaseKeys: readonly string[] | undefined;
  /** Known once an element has had a key. `skipped` is also for an invalid selector. */
  form: 'plain' | 'uses-scope' | 'skipped' | undefined;
  /** The rule that was asked for after this one, the last time. */
  next: Rule | undefined;
}

const RULE_BYTES = 200;
/** Above the size of any one page's sheets. */
const MAX_RULES = 100_000;

/** The last key of each selector that can match: classes and ids follow the name, and are rarer. */
function keysOfSubjects(subjects: Test[]): string[] | null {
  const keys: string[] = [];
  for (const subject of subjects) {
    const clauses = clausesOf(subject);
    if (clauses.length === 0) return null;
    if (clauses.some(({ length }) => length === 0)) continue;
    const key = spellAsWritten(clauses[clauses.length - 1][0]);
    if (key === null) return null;
    keys.push(key);
  }
  return keys;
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
    this.last = this.rules.get(selector) ?? this.add(selector && interned(selector));
    if (last !== undefined) last.next = this.last;
    return this.last;
  }

  formOf({ selector }: Rule): Rule['form'] {
    const program = recover(() => this.programs.get(selector));
    if (program instanceof SelectorError) return 'skipped';
    return asksAboutContext(program.paths) ? 'uses-scope' : 'plain';
  }

  private add(selector: string): Rule {
    // Some versions of jsdom also ask about at-rules, which have no selector.
    const isSkipped = !selector || this.skipped?.test(selector);
    const subjects = isSkipped ? null : recover(() => subjectTestsOf(selector));
    const keys = Array.isArray(subjects) ? keysOfSubjects(subjects) : null;
    const lowerCaseKeys = keys?.map((key) => key.toLowerCase());
    const rule: Rule = {
      selector,
      keys,
      lowerCaseKeys,
      form: isSkipped ? 'skipped' : undefined,
      next: undefined,
    };
    if (selector) this.rules.set(selector, rule, RULE_BYTES + 4 * selector.length);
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
    const rule = rules.get(selector);
    if (rule.lowerCaseKeys !== undefined && !this.hasAny(rule.lowerCaseKeys)) return false;
    if ((rule.form ??= rules.formOf(rule)) === 'skipped') return undefined;
    const usesScope = rule.form === 'uses-scope';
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
