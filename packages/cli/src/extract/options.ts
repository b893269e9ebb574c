import { oneOf, wholeNumber, type Parsed } from '../common/arguments';
import { UsageError } from '../common/errors';
import {
  INPUT_HELP,
  SEARCH_FLAGS,
  SEARCH_HELP,
  searchOptions,
  type SearchOptions,
} from '../search/options';

export const HELP = `Usage: joyquery-extract [OPTION...] SELECTOR [FILE...]

Prints one record for each element that SELECTOR finds in HTML or XML files.
${INPUT_HELP}

  joyquery-extract .card -f name=h3 -f 'price=.price | number' -f url=a@href shop.html
  joyquery-extract item -f title=title -f 'by=dc|creator' -f 'tags[]=category' feed.xml
  joyquery-extract --table table.prices --ignore sup --format csv page.html

A record is {text} unless one of these is given. With several files it starts with file.
  -f, --field NAME=FIELD  add a field; NAME[]=FIELD is a list, from every match. FIELD is one of
                            h3              the text of the first h3 in the element
                            h3::text        its own text, without that of its child elements
                            b::next-text    the text after the first b
                            a@href          that attribute of the first a
                            @id, :scope     that attribute, or the text, of the element itself
                            ./b/@title      what that XPath gives
                            FIELD | FILTER  converted by number, url, srcset, json or re("...")
                            FIELD || FIELD  the first that has a value
      --table             a record for each row of each table found, keyed by its header;
                          -f adds fields from the row
      --header-rows N     with --table, take the first N rows as the header

Options:
      --format FORMAT     jsonl (the default), json, csv or tsv
      --base URL          the page's address, to make URLs absolute
      --ignore SELECTOR   leave these elements out of all text, and these rows out of tables
      --locale TAG        how number reads 1,299 and 1.299, such as de; the default is the page's
      --join TEXT         in CSV and TSV, join a list with TEXT instead of "; "
      --raw-cells         in CSV and TSV, put no ' before text that a spreadsheet would run
      --why               print what each step finds and how many records have each field
      --dialect NAME      jquery (the default), css or joyquery
${SEARCH_HELP}`;

export const FLAGS = {
  ...SEARCH_FLAGS,
  field: { type: 'string', short: 'f', multiple: true },
  table: { type: 'boolean' },
  'header-rows': { type: 'string' },
  format: { type: 'string' },
  base: { type: 'string' },
  ignore: { type: 'string' },
  locale: { type: 'string' },
  join: { type: 'string', mayBeEmpty: true },
  'raw-cells': { type: 'boolean' },
} as const;

/** As in a shape, a field in an array is a list. A `Map` keeps a name such as "2024" in its place. */
type Fields = ReadonlyMap<string, string | [string]>;

export interface RecordOptions extends SearchOptions {
  readonly fields: Fields;
  readonly readsTables: boolean;
  readonly headerRows?: number;
  readonly format: 'jsonl' | 'json' | 'csv' | 'tsv';
  readonly base?: string;
  readonly ignore?: string;
  readonly locale?: string;
  readonly listSeparator: string;
  readonly hasRawCells: boolean;
}

/** A name has no `[`, so that a selector such as `a[rel=next]` is not taken for a name and more. */
const FIELD = /^([^=[]*[^=[\s])\s*(\[\])?\s*=([^]*)$/;

function fieldsOf(args: readonly string[]): Fields {
  const fields = new Map<string, string | [string]>();
  for (const argument of args) {
    const [, name, brackets, text] = FIELD.exec(argument) ?? [];
    if (!name) throw new UsageError(`-f takes NAME=FIELD, not ${JSON.stringify(argument)}`);
    if (fields.has(name)) throw new UsageError(`-f gives the field ${JSON.stringify(name)} twice`);
    fields.set(name, brackets ? [text] : text);
  }
  return fields;
}

function checkedBase(base: string | undefined): string | undefined {
  if (base === undefined || URL.canParse('page', base)) return base;
  throw new UsageError(
    `--base takes a URL such as https://example.com/, not ${JSON.stringify(base)}`,
  );
}

function checkedLocale(locale: string | undefined): string | undefined {
  try {
    return locale && Intl.getCanonicalLocales(locale.replaceAll('_', '-'))[0];
  } catch {
    throw new UsageError(`--locale takes a tag such as de or en-GB, not ${JSON.stringify(locale)}`);
  }
}

export async function recordOptions(
  selector: string,
  values: Parsed<typeof FLAGS>['values'],
): Promise<RecordOptions> {
  const readsTables = values.table ?? false;
  const headerRows = wholeNumber('--header-rows', values['header-rows'], 0);
  if (headerRows !== undefined && !readsTables) throw new UsageError('--header-rows needs --table');
  return {
    ...(await searchOptions(selector, values, 'jquery')),
    fields: fieldsOf(values.field ?? (readsTables ? [] : ['text=:scope'])),
    readsTables,
    headerRows,
    format: oneOf('--format', values.format, ['jsonl', 'json', 'csv', 'tsv']) ?? 'jsonl',
    base: checkedBase(values.base),
    ignore: values.ignore,
    locale: checkedLocale(values.locale),
    listSeparator: values.join ?? '; ',
    hasRawCells: values['raw-cells'] ?? false,
  };
}
