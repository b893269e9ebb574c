import type { Dialect, Options } from '@joyquery/core';

export interface WhyOptions extends Options<never> {
  /** Evaluates XPath, to an array of nodes or a value. Without it, every text is read as CSS. */
  readonly xpath?: (expression: string, context: object) => unknown;
  /** Lets the search look inside a `<noscript>` that the parser has left as text. */
  readonly parseHtml?: (markup: string) => object;
}

/** Something that the document has, in place of what a step asked for. */
export interface Hint {
  readonly kind:
    | 'name'
    | 'class'
    | 'id'
    | 'attribute'
    | 'value'
    | 'text'
    | 'prefix'
    | 'relative'
    | 'noscript'
    | 'template'
    | 'dialect'
    | 'combinator'
    | 'test'
    | 'elsewhere'
    | 'children';
  /** A sentence. It names no flag or option, since each caller has its own. */
  readonly message: string;
  /** A selector to try instead, in which the failed step finds something. */
  readonly selector?: string;
  /** A dialect in which the failed step finds something. */
  readonly dialect?: Dialect;
}

export interface StepCount {
  /** The step with its combinator, such as `> h3`. */
  readonly text: string;
  /** What the selector finds up to and including this step. */
  readonly count: number;
}

export interface PathDiagnosis {
  /** They end at the first step that finds nothing. */
  readonly steps: readonly StepCount[];
  /** About the step that finds nothing, if there is one. */
  readonly hints: readonly Hint[];
}

export interface Diagnosis {
  /** One for each alternative of a selector list or an XPath union. */
  readonly paths: readonly PathDiagnosis[];
}
