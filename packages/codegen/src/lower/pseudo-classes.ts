// The built-in pseudo-classes that have no grammar of their own. To add one, add a row.

import { lowerCase } from '@joyquery/core';
import { decodeEscapes, type Argument } from '@joyquery/parser';
import { tidy } from '@joyquery/support';
import { fact, NEVER, type Test } from '../plan';

/** For arguments that it does not take, it gives what is wrong with them, or just `null`. */
export type TakesArguments = (args: readonly Argument[]) => Test | string | null;

/** A string is a selector in the `css` dialect, with the prefixes `html`, `svg` and `xlink`. */
export type Definition = string | Test | TakesArguments;

export function identifierOf(argument: Argument): string | null {
  if (argument.type !== 'complex' || argument.compounds.length > 1) return null;
  const [{ combinator, axis, parts }] = argument.compounds;
  const [part] = parts;
  const isAlone = !combinator && !axis && parts.length === 1;
  return isAlone && part.type === 'type' && part.prefix === null && !part.anyNamespace
    ? part.name
    : null;
}

const state = (pseudoClass: string): Test => ({ kind: 'state', pseudoClass });

const states = (names: string): Record<string, Test> =>
  Object.fromEntries(names.split(' ').map((name) => [name, state(`:${name}`)]));

const inputTypes = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name, `input[type=${name} i]`]));

const withText =
  (lower: (text: string) => Test): TakesArguments =>
  ([argument, extra]) => {
    if (extra || (argument?.type !== 'string' && argument?.type !== 'text')) return null;
    return lower(argument.type === 'string' ? argument.value : decodeEscapes(argument.source));
  };

const withIdentifier =
  (lower: (identifier: string) => Test): TakesArguments =>
  (args) => {
    const identifier = args.length === 1 ? identifierOf(args[0]) : null;
    return identifier === null ? null : lower(identifier);
  };

const language: TakesArguments = (args) => {
  const tests: Test[] = [];
  for (const argument of args) {
    const range = argument.type === 'string' ? argument.value : identifierOf(argument);
    if (range === null) return null;
    const isExtended = args.length > 1 || argument.type === 'string' || range.includes('*');
    tests.push({ kind: 'language', range: lowerCase(range), isExtended });
  }
  return tests.length > 0 ? { kind: 'or', tests } : null;
};

const textMatches: TakesArguments = (args) => {
  const strings = args.flatMap((argument) => (argument.type === 'string' ? argument.value : []));
  if (strings.length !== args.length || strings.length === 0 || strings.length > 2) {
    return 'expected a quoted pattern, and perhaps quoted flags';
  }
  const [pattern, flags = ''] = strings;
  try {
    // V8 finds a pattern too large only when it first runs.
    new RegExp(pattern, flags).test('');
  } catch (error) {
    return (error as Error).message.slice(-200);
  }
  return { kind: 'text-matches', pattern, flags };
};

const LINK = ':is(html|a, html|area, svg|a)[href], svg|a[xlink|href]';

/** A user's function cannot replace these. */
export const CORE: Record<string, Definition> = {
  root: fact('root'),
  scope: fact('scope'),
  'first-child': ':nth-child(1)',
  'last-child': ':nth-last-child(1)',
  'only-child': ':first-child:last-child',
  'first-of-type': ':nth-of-type(1)',
  'last-of-type': ':nth-last-of-type(1)',
  'only-of-type': ':first-of-type:last-of-type',
  link: LINK,
  visited: NEVER,
  ...states('focus target enabled disabled checked'),
};

export const CORE_EXTENSIONS: Record<string, Definition> = {
  hidden: fact('hidden'),
  input: 'input, select, textarea, button',
};

export const STANDARD: Record<string, Definition> = {
  empty: fact('empty'),
  'any-link': LINK,
  '-webkit-any-link': LINK,
  lang: language,
  dir: withIdentifier((name) =>
    /^(ltr|rtl)$/i.test(name) ? state(`:dir(${lowerCase(name)})`) : NEVER,
  ),
  state: withIdentifier((name) =>
    state(
      `:state(${name.replace(/[^a-z]/giu, (sign) => `\\${sign.codePointAt(0)!.toString(16)} `)})`,
    ),
  ),
  // These two never match an element; `shadow-host.ts` gives them their meaning before a combinator.
  host: NEVER,
  'host-context': NEVER,
  ...states(
    'active autofill -webkit-autofill buffering current default defined focus-visible ' +
      'focus-within fullscreen future hover in-range indeterminate invalid modal muted open ' +
      'optional out-of-range past paused picture-in-picture placeholder-shown playing ' +
      'popover-open read-only read-write required seeking stalled user-invalid user-valid valid ' +
      'volume-locked active-view-transition target-current',
  ),
};

export const EXTENSIONS: Record<string, Definition> = {
  contains: withText((text) => ({ kind: 'text', text, ignoresCase: false })),
  icontains: withText((text) => ({ kind: 'text', text, ignoresCase: true })),
  'text-is': withText((text) => ({ kind: 'tidy-text', text: tidy(text), isWhole: true })),
  'has-text': withText((text) => ({ kind: 'tidy-text', text: tidy(text), isWhole: false })),
  'text-matches': textMatches,
  visible: ':not(:hidden)',
  header: 'h1, h2, h3, h4, h5, h6',
  parent: { kind: 'not', test: fact('empty') },
  selected: 'option:checked',
  button: 'button, input[type=button i]',
  text: 'input:is([type=text i], :not([type]))',
  submit: 'input[type=submit i], button:not([type=button i], [type=reset i])',
  reset: ':is(input, button)[type=reset i]',
  ...inputTypes('checkbox radio password file image'),
};
