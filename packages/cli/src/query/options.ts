import { atMostOne, DIALECT_HELP, type Parsed } from '../common/arguments';
import {
  INPUT_HELP,
  SEARCH_FLAGS,
  SEARCH_HELP,
  searchOptions,
  type SearchOptions,
} from '../search/options';

export const HELP = `Usage: joyquery [OPTION...] SELECTOR [FILE...]

Prints the outer markup of the elements that SELECTOR finds in HTML or XML files.
${INPUT_HELP}

  joyquery 'td.clue parent::tr' page.html
  joyquery --attr href 'nav a' pages/
  joyquery '//dependency/artifactId/text()' pom.xml

Print instead:
  -t, --text              the text of each match
  -a, --attr NAME         that attribute of each match that has it
  -c, --count             the number of matches
  -j, --json              one array of {file, name, attributes, text, markup}
      --why               what each step finds, and what the file has where one finds nothing
      --explain           the selector's plan and code, without reading any file

Options:
  -1, --first             stop at the first match of each file
${DIALECT_HELP}
${SEARCH_HELP}`;

export const FLAGS = {
  ...SEARCH_FLAGS,
  text: { type: 'boolean', short: 't' },
  attr: { type: 'string', short: 'a' },
  count: { type: 'boolean', short: 'c' },
  json: { type: 'boolean', short: 'j' },
  explain: { type: 'boolean' },
  first: { type: 'boolean', short: '1' },
} as const;

export interface QueryOptions extends SearchOptions {
  readonly output: 'markup' | 'text' | 'attr' | 'count' | 'json';
  readonly attribute?: string;
  readonly firstOnly: boolean;
}

export async function queryOptions(
  selector: string,
  values: Parsed<typeof FLAGS>['values'],
): Promise<QueryOptions> {
  atMostOne(values, 'why', 'explain');
  return {
    ...(await searchOptions(selector, values, 'joyquery')),
    output: atMostOne(values, 'text', 'attr', 'count', 'json') ?? 'markup',
    attribute: values.attr,
    firstOnly: values.first ?? false,
  };
}
