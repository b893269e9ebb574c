import { MAX_INPUT_MEGABYTES } from '@joyquery/reader';
import { atMostOne, oneOf, type Parsed } from '../common/arguments';
import { UsageError } from '../common/errors';
import { SEARCH_FLAGS, SEARCH_HELP, searchOptions, type SearchOptions } from '../search/options';

export const HELP = `Usage: joyquery-extract [OPTION...] SELECTOR [FILE...]

Prints one record for each element that SELECTOR finds in HTML or XML files.
Without FILE, or for -, it reads standard input. It unpacks gzip. A file may have up to ${MAX_INPUT_MEGABYTES} MB.

  joyquery-extract --table --format csv table.prices page.html
  joyquery-extract item -f title=title -f by='dc\\:creator' -f 'tags[]=category' feed.xml
  joyquery-extract 'a[href]' -f url=@href -f text=:scope --base https://example.com/ page.html

A record is {text} unless one of these is given. With several files it starts with file.
  -f, --field NAME=FIELD  add a field; NAME[]=FIELD is a list, from every match. FIELD is one of
                            h3        the text of the first h3 in the element
                            a@href    that attribute of the first a in it
                            @id       that attribute of the element itself
                            :scope    the text of the element itself
      --table             a record for each row of each table found, keyed by its header

Options:
      --format FORMAT     jsonl (the default), json, csv or tsv
      --base URL          the page's address, to make href, src, action and poster absolute
      --raw-cells         in CSV and TSV, put no ' before text that a spreadsheet would run
      --dialect NAME      jquery (the default), css or joyquery
${SEARCH_HELP}`;

export const FLAGS = {
  ...SEARCH_FLAGS,
  field: { type: 'string', short: 'f', multiple: true },
  table: { type: 'boolean' },
  format: { type: 'string' },
  base: { type: 'string' },
  'raw-cells': { type: 'boolean' },
} as const;

export interface FieldOption {
  readonly name: string;
  readonly isList: boolean;
  /** `selector`, `selector@attribute` or `@attribute`. */
  readonly text: string;
}

export interface RecordOptions extends SearchOptions {
  readonly fields: readonly FieldOption[];
  readonly readsTables: boolean;
  readonly format: 'jsonl' | 'json' | 'csv' | 'tsv';
  readonly base?: string;
  readonly hasRawCells: boolean;
}

/** A name has no `[`, so that a selector such as `a[rel=next]` is not taken for a name and more. */
const FIELD = /^([^=[]*[^=[\s])\s*(\[\])?\s*=([^]*)$/;

function fieldsOf(args: readonly string[]): FieldOption[] {
  const names = new Set<string>();
  return args.map((argument) => {
    const [, name, brackets, text] = FIELD.exec(argument) ?? [];
    if (!name) throw new UsageError(`-f takes NAME=FIELD, not ${JSON.stringify(argument)}`);
    if (names.has(name)) throw new UsageError(`-f gives the field ${JSON.stringify(name)} twice`);
    names.add(name);
    return { name, isList: brackets !== undefined, text };
  });
}

export async function recordOptions(
  selector: string,
  values: Parsed<typeof FLAGS>['values'],
): Promise<RecordOptions> {
  const { base } = values;
  if (base !== undefined && !URL.canParse('page', base)) {
    throw new UsageError(
      `--base takes a URL such as https://example.com/, not ${JSON.stringify(base)}`,
    );
  }
  const fields = fieldsOf(values.field ?? ['text=:scope']);
  const fieldSelectors = fields.map(({ text }) => text);
  return {
    ...(await searchOptions(selector, values, 'jquery', fieldSelectors)),
    fields,
    readsTables: atMostOne(values, 'table', 'field') === 'table',
    format: oneOf('--format', values.format, ['jsonl', 'json', 'csv', 'tsv']) ?? 'jsonl',
    base,
    hasRawCells: values['raw-cells'] ?? false,
  };
}
