// A library builds some selectors by pasting in a name as it is: `label[for="${id}"]`. With a `"` in
// the id that is no valid selector, and with a `\` it is another one. So while such a member runs,
// exactly the text that it will ask for is read with the name escaped.

import type { Internals, Paste } from './dom';
import type { Member } from './override';

const PLAIN_NAME = /^[a-z_][\w-]*$/i;

/** Good as an identifier, and between quotes. */
export const escaped = (name: string): string =>
  name.replace(/[^a-z]/giu, (character) => `\\${character.codePointAt(0)!.toString(16)} `);

const needsEscaping = (name: unknown): name is string =>
  typeof name === 'string' && !PLAIN_NAME.test(name);

export class PastedNames {
  /** For the calls under way, the innermost last. */
  private readonly expected: { readonly pasted: string; readonly meant: string }[] = [];

  meantBy(selector: string): string {
    if (this.expected.length === 0) return selector;
    return this.expected.findLast(({ pasted }) => pasted === selector)?.meant ?? selector;
  }

  watch(original: Member, { namesIn, selectorFor, escape = escaped }: Paste): Member {
    const { expected } = this;
    return function (...args) {
      const names = namesIn(this, args as Internals[]);
      if (!names?.some(needsEscaping)) return original.apply(this, args);
      const depth = expected.length;
      for (const name of names.filter(needsEscaping)) {
        expected.push({ pasted: selectorFor(name), meant: selectorFor(escape(name)) });
      }
      try {
        return original.apply(this, args);
      } finally {
        expected.length = depth;
      }
    };
  }
}
