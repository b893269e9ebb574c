import {
  COMMON_FLAGS,
  languageOptions,
  type LanguageOptions,
  type Parsed,
} from '../common/arguments';
import { UsageError } from '../common/errors';
import { MAX_INPUT_MEGABYTES } from '../common/read-input';
import type { Syntax } from '../read/document';

export const HELP = `Usage: joyquery [OPTION...] SELECTOR [FILE...]

Prints the outer markup of the elements that SELECTOR finds in HTML or XML files.
Without FILE, or for -, it reads standard input. A file may have up to ${MAX_INPUT_MEGABYTES} MB.

  joyquery 'td.clue parent::tr' page.html
  joyquery --attr href 'nav a' < page.html

Print instead:
  -t, --text              the text of each match
  -a, --attr NAME         that attribute of each match that has it
  -c, --count             the number of matches
  -j, --json              one array of {file, name, attributes, text, markup}
      --explain           the selector's plan and code, without reading any file

Options:
  -1, --first             stop at the first match of each file
      --xml, --html       read as XML or as HTML, whatever the name and the declaration
      --dialect NAME      joyquery (the default), or css for the standard :has() and :not()
      --namespace PREFIX=URI
                          declare a prefix for selectors such as svg|a; may be repeated
      --functions MODULE  take custom pseudo-classes from a JavaScript file
      --                  take what follows as SELECTOR and FILEs, even if it starts with -
  -h, --help              print this
  -V, --version           print the version

Exit code: 0 if something was found, 1 if nothing was, 2 after any error.
`;

export const FLAGS = {
  ...COMMON_FLAGS,
  text: { type: 'boolean', short: 't' },
  attr: { type: 'string', short: 'a' },
  count: { type: 'boolean', short: 'c' },
  json: { type: 'boolean', short: 'j' },
  first: { type: 'boolean', short: '1' },
  xml: { type: 'boolean' },
  html: { type: 'boolean' },
  functions: { type: 'string' },
} as const;

type Values = Parsed<typeof FLAGS>['values'];

/** Plain data, so that it can be sent to a thread. */
export interface QueryOptions extends LanguageOptions {
  readonly selector: string;
  readonly output: 'markup' | 'text' | 'attr' | 'count' | 'json';
  readonly attribute?: string;
  readonly firstOnly: boolean;
  readonly syntax?: Syntax;
  readonly functionsPath?: string;
}

function atMostOne<K extends keyof Values>(values: Values, ...names: K[]): K | undefined {
  const [first, second] = names.filter((name) => values[name]);
  if (second) throw new UsageError(`--${first} and --${second} cannot be used together`);
  return first;
}

export function queryOptions(selector: string, values: Values): QueryOptions {
  return {
    ...languageOptions(values),
    selector,
    output: atMostOne(values, 'text', 'attr', 'count', 'json') ?? 'markup',
    attribute: values.attr,
    firstOnly: values.first ?? false,
    syntax: atMostOne(values, 'xml', 'html'),
    functionsPath: values.functions,
  };
}
