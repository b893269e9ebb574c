// A host's cascade tries every rule on every element, and nearly every try fails.

import { SelectorError, type Program } from '@joyquery/core';
import type { ProgramCache } from '@joyquery/runtime/engine';
import { hostOf, matchesNode } from '@joyquery/support';
import { ElementKeys, subjectKeysOf } from './subject-keys';

interface Rule {
  readonly keys: readonly string[] | null;
  /** Made when an element has one of the keys. `null` if the rule is not judged. */
  program: Program | null | undefined;
}

const NOT_JUDGED: Rule = { keys: null, program: null };

/** Above the size of any one page's sheets; it only stops generated rules from piling up. */
const MAX_RULES = 100_000;

/** The rules that one window's cascade has asked about. */
export class StyleRules {
  private readonly rules = new Map<string, Rule>();
  private readonly keysByElement = new WeakMap<object, ElementKeys<unknown>>();
  private element: object | undefined = undefined;
  private elementKeys!: ElementKeys<unknown>;

  constructor(
    private readonly programs: ProgramCache,
    private readonly skipped?: RegExp,
  ) {}

  /** Whether the rule applies. It may be `undefined` if the selector is invalid or `skipped`. */
  matches(element: object, selector: string): boolean | undefined {
    const rule = this.rules.get(selector) ?? this.add(selector);
    if (rule.keys !== null && !this.keysOf(element).hasAny(rule.keys)) return false;
    if (rule.program === undefined) rule.program = this.programOf(selector);
    if (rule.program === null) return undefined;
    const host = hostOf(element);
    return matchesNode(rule.program, host, host.unwrap(element));
  }

  private add(selector: string): Rule {
    // Some versions of jsdom also ask about at-rules, which have no selector.
    const isJudged = selector && !this.skipped?.test(selector);
    const rule = isJudged ? { keys: subjectKeysOf(selector), program: undefined } : NOT_JUDGED;
    if (this.rules.size === MAX_RULES) this.rules.clear();
    this.rules.set(selector, rule);
    return rule;
  }

  private keysOf(element: object): ElementKeys<unknown> {
    if (element === this.element) return this.elementKeys;
    let keys = this.keysByElement.get(element);
    if (keys === undefined) {
      const host = hostOf(element);
      this.keysByElement.set(element, (keys = new ElementKeys(host, host.unwrap(element))));
    }
    this.element = element;
    return (this.elementKeys = keys);
  }

  private programOf(selector: string): Program | null {
    try {
      return this.programs.get(selector);
    } catch (error) {
      if (error instanceof SelectorError) return null;
      throw error;
    }
  }
}
