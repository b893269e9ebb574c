// Answers the tests that have one answer in every query that the plan will serve.

import { ALWAYS, NEVER, type Test } from '../plan';

export interface Assumptions {
  /** The kind of document, if the plan is for one kind only. */
  readonly html?: boolean;
  /** No query will have a custom pseudo-class. */
  readonly hasNoFunctions?: boolean;
}

export function specialise(test: Test, { html, hasNoFunctions }: Assumptions): Test {
  if (test.kind === 'fact' && test.fact === 'in-html-document' && html !== undefined) {
    return html ? ALWAYS : NEVER;
  }
  return hasNoFunctions && (test.kind === 'is-custom' || test.kind === 'call') ? NEVER : test;
}
