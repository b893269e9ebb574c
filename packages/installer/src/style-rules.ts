// A host's cascade tries every rule on every element, and nearly every try fails.

import { SelectorError, type Host, type Program } from '@joyquery/core';
import type { ProgramCache } from '@joyquery/runtime/engine';
import { hostOf, matchesNode } from '@joyquery/support';
import { keysOf, subjectKeysOf } from './subject-keys';

interface Rule {
  readonly selector: string;
  /** In lower case. */
  readonly keys: readonly string[] | undefined;
  /** Made when an element has one of the keys. `null` if the rule is not judged. */
  program: Program | null | undefined;
  /** The rule that was asked for after it, the last time. */
  next: Rule | undefined;
}

/** Above the size of any one page's sheets; it only stops generated rules from piling up. */
const MAX_RULES = 100_000;

/** The rules that one window's cascade has asked about. */
export class StyleRules {
  private readonly rules = new Map<string, Rule>();
  private last = this.ruleFor('');

  constructor(
    private readonly programs: ProgramCache,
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
    if (last.next !== undefined && last.next.selector === selector) return (this.last = last.next);
    if (last.selector === selector) return last;
    return (this.last = last.next = this.rules.get(selector) ?? this.ruleFor(selector));
  }

  programOf(selector: string): Program | null {
    try {
      return this.programs.get(selector);
    } catch (error) {
      if (error instanceof SelectorError) return null;
      throw error;
    }
  }

  private ruleFor(selector: string): Rule {
    // Some versions of jsdom also ask about at-rules, which have no selector.
    const isJudged = selector && !this.skipped?.test(selector);
    const keys = isJudged ? subjectKeysOf(selector)?.map((key) => key.toLowerCase()) : undefined;
    const rule = { selector, keys, program: isJudged ? undefined : null, next: undefined };
    if (this.rules.size === MAX_RULES) this.rules.clear();
    this.rules.set(selector, rule);
    return rule;
  }
}

export class RuleMatcher {
  private readonly keys: Set<string>;

  constructor(
    private readonly rules: StyleRules,
    private readonly host: Host<unknown>,
    private readonly element: unknown,
  ) {
    this.keys = keysOf(element, host);
  }

  /** Whether the rule applies. It may be `undefined` if the selector is invalid or skipped. */
  matches(selector: string): boolean | undefined {
    const rule = this.rules.get(selector);
    if (rule.keys !== undefined && !this.hasAny(rule.keys)) return false;
    if (rule.program === undefined) rule.program = this.rules.programOf(selector);
    return rule.program === null ? undefined : matchesNode(rule.program, this.host, this.element);
  }

  private hasAny(keys: readonly string[]): boolean {
    for (let place = 0; place < keys.length; place++) if (this.keys.has(keys[place])) return true;
    return false;
  }
}
