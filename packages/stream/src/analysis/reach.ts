// Follows a plan to see how far it looks. A level is the least depth, below the record, at which an
// element can lie. The record is at 0 and has its subtree but no siblings; below it all is known;
// above it, only names and attributes.

import { NEVER, type Step, type Test } from '@joyquery/codegen';
import { extentOf } from '@joyquery/xpath';
import { Obstacle } from './obstacle';

export const ABOVE = -Infinity;
export type Position = Extract<Test, { kind: 'position' }>;

/** Gives each test as streaming runs it, or throws an `Obstacle`. */
export abstract class Reach {
  /** It asks for something that an XHTML page may set anywhere, such as its language. */
  readsPageSettings = false;
  /** Goes up whenever a test reads the record's content, which is not there yet at its start tag. */
  protected contentReads = 0;

  /** A position among siblings that may be gone. */
  protected abstract position(test: Position, level: number): Test;
  /** A path from the context to the element. */
  protected abstract reached(steps: readonly Step[]): Test;
  /** Told of each smallest test whose answer depends on the record's content. */
  protected noteUncertain(_test: Test): void {}

  test(test: Test, level: number): Test {
    switch (test.kind) {
      case 'and':
      case 'or':
        return { kind: test.kind, tests: test.tests.map((one) => this.test(one, level)) };
      case 'not':
        return { kind: 'not', test: this.test(test.test, level) };
      case 'reached':
        return this.reached(test.steps);
      default: {
        const before = this.contentReads;
        const result = this.simpleTest(test, level);
        if (this.contentReads > before) this.noteUncertain(result);
        return result;
      }
    }
  }

  /** Also gives the level of the elements that the steps lead to. */
  steps(steps: readonly Step[], level: number): { steps: Step[]; level: number } {
    const rewritten = steps.map((step): Step => {
      level = this.move(step.axis, level);
      const except = step.except?.map((path) => this.steps(path, level).steps);
      return { ...step, test: this.test(step.test, level), ...(except && { except }) };
    });
    return { steps: rewritten, level };
  }

  move(axis: Step['axis'], level: number): number {
    switch (axis) {
      case 'self':
      case 'set':
        return level;
      case 'parent':
        return level > 0 ? level - 1 : ABOVE;
      case 'ancestor':
      case 'ancestor-or-self':
      case 'host':
      case 'host-context':
        return ABOVE;
      case 'child':
      case 'descendant':
      case 'descendant-or-self':
        if (level < 0) throw new Obstacle('content');
        this.readContent(level);
        return axis === 'descendant-or-self' ? level : level + 1;
      default:
        if (level > 0 && axis.endsWith('sibling')) return level;
        throw new Obstacle(axis.includes('following') ? 'following' : 'preceding');
    }
  }

  protected readContent(level: number): void {
    if (level < 0) throw new Obstacle('content');
    if (level === 0) this.contentReads++;
  }

  private simpleTest(
    test: Exclude<Test, { kind: 'and' | 'or' | 'not' | 'reached' }>,
    level: number,
  ): Test {
    switch (test.kind) {
      case 'constant':
      case 'name':
      case 'qualified-name':
      case 'namespace':
      case 'id':
      case 'class':
      case 'attribute':
        return test;
      case 'language':
        this.readsPageSettings = true;
        return test;
      case 'fact':
        if (test.fact === 'empty') this.readContent(level);
        return test;
      case 'text':
      case 'any-text':
      case 'tidy-text':
      case 'text-matches':
        this.readContent(level);
        return test;
      case 'position':
        if (level <= 0) return this.position(test, level);
        if (typeof test.among === 'string') return test;
        return { ...test, among: this.test(test.among, level) };
      case 'finds':
      case 'selects':
        return { kind: test.kind, steps: this.steps(test.steps, level).steps };
      case 'outside': {
        const extent = extentOf(test);
        const readsContent = extent === 'subtree' || extent === 'ancestors';
        if (extent === 'document' || (readsContent && level < 0)) {
          throw new Obstacle({ text: test.label });
        }
        if (readsContent) this.readContent(level);
        return test;
      }
      // A selector that has a custom function never gets here.
      case 'is-custom':
      case 'call':
        return NEVER;
      // A control's state may depend on its form, its fieldset or the other buttons of its group.
      case 'state':
        throw new Obstacle({ text: test.pseudoClass });
      // Only the optimiser makes these, and it runs after this analysis.
      case 'dispatch':
      case 'ranks':
        throw new Obstacle(null);
    }
  }
}
