import { existsSync, realpathSync } from 'node:fs';
import { extname } from 'node:path';
import {
  COMMON_FLAGS,
  DIALECT_HELP,
  languageOptions,
  oneOf,
  type Parsed,
} from '../common/arguments';
import { UsageError } from '../common/errors';
import { STANDARD_INPUT } from '../common/read-input';
import type { ModuleFormat, ModuleOptions } from './module-source';

export const HELP = `Usage: joyquery-compile [OPTION...] [NAME=]SELECTOR... [-i selectors.json] [-o FILE]

Writes a module that exports one compiled selector for each NAME; a selector with no name is
the default export. The module imports only joyquery/support, and needs no eval or new Function.

  joyquery-compile 'rows=td.clue parent::tr' 'links=a[href]' -o selectors.js --dts

Options:
  -i, --input FILE        a JSON object of names and selectors, - for standard input; may be repeated
  -o, --output FILE       where the module goes, instead of standard output
      --format esm|cjs    the default is cjs for a FILE that ends in .cjs, and otherwise esm
      --dts               also write TypeScript declarations beside FILE
      --check             write nothing, and exit with 1 if FILE is out of date
      --pretty            indent the code
      --explain           print each selector's plan on standard error
${DIALECT_HELP}
      --namespace PREFIX=URI
                          declare a prefix for selectors such as svg|a; may be repeated
      --raw-argument NAME pass bare words to the pseudo-class NAME as strings; may be repeated
  -h, --help              print this
  -V, --version           print the version

Exit code: 1 for a bad selector, name or JSON, or a FILE out of date; 2 for a bad option,
or a file that cannot be read or written.
`;

export const FLAGS = {
  ...COMMON_FLAGS,
  input: { type: 'string', short: 'i', multiple: true },
  output: { type: 'string', short: 'o' },
  format: { type: 'string' },
  dts: { type: 'boolean' },
  check: { type: 'boolean' },
  pretty: { type: 'boolean' },
  explain: { type: 'boolean' },
  'raw-argument': { type: 'string', multiple: true },
} as const;

type Values = Parsed<typeof FLAGS>['values'];

export interface CompileOptions extends ModuleOptions {
  readonly format: ModuleFormat;
  readonly inputPaths: readonly string[];
  /** Each is `[NAME=]SELECTOR`. */
  readonly selectorArguments: readonly string[];
  readonly modulePath?: string;
  readonly declarationPath?: string;
}

const FORMAT_BY_EXTENSION: Record<string, ModuleFormat | undefined> = {
  '.mjs': 'esm',
  '.cjs': 'cjs',
};

function formatFor(modulePath: string | undefined, values: Values): ModuleFormat {
  const given = oneOf('--format', values.format, ['esm', 'cjs']);
  const implied = FORMAT_BY_EXTENSION[extname(modulePath ?? '')];
  if (given && implied && given !== implied) {
    throw new UsageError(
      `--format ${given} does not fit ${modulePath}, which Node reads as ${implied}`,
    );
  }
  return given ?? implied ?? 'esm';
}

function declarationPathFor(modulePath: string): string {
  const path = modulePath.replace(/\.([cm]?)js$/, '.d.$1ts');
  if (path === modulePath)
    throw new UsageError('--dts needs a FILE that ends in .js, .mjs or .cjs');
  return path;
}

const isSameFile = (one: string, other: string): boolean =>
  existsSync(one) && existsSync(other) && realpathSync(one) === realpathSync(other);

export function compileOptions(values: Values, positionals: string[]): CompileOptions {
  const { input = [], output, dts, check, pretty } = values;
  const inputPaths = positionals.includes(STANDARD_INPUT) ? [...input, STANDARD_INPUT] : input;
  const modulePath = output === '-' ? undefined : output;
  if (modulePath === undefined) {
    if (dts || check) throw new UsageError(`${dts ? '--dts' : '--check'} needs -o FILE`);
  } else if (inputPaths.some((path) => isSameFile(path, modulePath))) {
    throw new UsageError(`${modulePath} is both an input and the output`);
  }
  return {
    ...languageOptions(values),
    format: formatFor(modulePath, values),
    rawArguments: values['raw-argument']?.map((name) => name.replace(/^:/, '')),
    pretty,
    inputPaths,
    selectorArguments: positionals.filter((argument) => argument !== STANDARD_INPUT),
    modulePath,
    declarationPath: dts ? declarationPathFor(modulePath!) : undefined,
  };
}
