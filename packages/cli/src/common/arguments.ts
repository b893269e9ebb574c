// What the command lines have in common.

import { parseArgs, type ParseArgsConfig } from 'node:util';
import { suggestion, type Dialect } from '@joyquery/core';
import { version } from '../../../../package.json';
import { EXIT_TROUBLE, UsageError } from './errors';
import { print } from './run-command';

type Flag = NonNullable<ParseArgsConfig['options']>[string] & { readonly mayBeEmpty?: boolean };
type Flags = Record<string, Flag>;
export type Parsed<F extends Flags> = ReturnType<
  typeof parseArgs<{ options: F; allowPositionals: true }>
>;

export const COMMON_FLAGS = {
  dialect: { type: 'string' },
  namespace: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'V' },
} as const;

export const DIALECT_HELP = `\
      --dialect NAME      joyquery (the default), css for the standard :has() and :not(),
                          or jquery for selectors written for jQuery or cheerio`;

export interface LanguageOptions {
  readonly dialect?: Dialect;
  readonly namespaces?: Readonly<Record<string, string>>;
}

/** Node's own messages for these mistakes run to several sentences, and suggest nothing. */
function checkFlags(args: string[], flags: Flags): void {
  const seen = new Set<string>();
  for (const token of parseArgs({ args, options: flags, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(flags, name)) {
      const similar = name.length > 1 && suggestion(name, Object.keys(flags));
      const advice = similar ? `did you mean --${similar}?` : 'if it is not one, put -- before it';
      throw new UsageError(`unknown option ${args[token.index]}; ${advice}`);
    }
    const { type, multiple, mayBeEmpty } = flags[name];
    if (type === 'boolean') {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
    } else if (value === '' ? !mayBeEmpty : !value || (!token.inlineValue && /^-./.test(value))) {
      throw new UsageError(`${rawName} needs a value`);
    } else if (seen.has(name) && !multiple) {
      throw new UsageError(`${rawName} is given twice`);
    }
    seen.add(name);
  }
}

export function parseArguments<F extends Flags>(args: string[], flags: F): Parsed<F> {
  checkFlags(args, flags);
  return parseArgs({ args, options: flags, allowPositionals: true });
}

/** Answers `--help` or `--version`, and says whether either was given. */
export async function answerAbout(
  values: { help?: boolean; version?: boolean },
  help: string,
): Promise<boolean> {
  if (!values.help && !values.version) return false;
  await print(values.help ? help : `${version}\n`);
  return true;
}

/** For a command that was given nothing to work on. Gives the exit code. */
export function failWithHelp(help: string): number {
  process.stderr.write(help);
  return EXIT_TROUBLE;
}

export function oneOf<T extends string>(
  flag: string,
  value: string | undefined,
  choices: readonly T[],
): T | undefined {
  if (value === undefined || choices.includes(value as T)) return value as T | undefined;
  const listed = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
  throw new UsageError(`${flag} takes ${listed}, not ${JSON.stringify(value)}`);
}

export function wholeNumber(
  flag: string,
  value: string | undefined,
  least: number,
): number | undefined {
  if (value === undefined) return undefined;
  if (/^\d{1,9}$/.test(value) && Number(value) >= least) return Number(value);
  throw new UsageError(`${flag} takes a whole number from ${least}, not ${JSON.stringify(value)}`);
}

/** For flags that exclude each other. Gives the name of the flag that was passed, if any. */
export function atMostOne<K extends string>(
  values: Partial<Record<NoInfer<K>, unknown>>,
  ...names: K[]
): K | undefined {
  const [first, second] = names.filter((name) => values[name]);
  if (second) throw new UsageError(`--${first} and --${second} cannot be used together`);
  return first;
}

function namespacesOf(bindings: readonly string[]): Record<string, string> {
  const uris = new Map<string, string>();
  for (const binding of bindings) {
    const [, prefix, uri] = /^([^=\s:]+)=(.+)$/.exec(binding) ?? [];
    if (!prefix) {
      throw new UsageError(`--namespace takes PREFIX=URI, not ${JSON.stringify(binding)}`);
    }
    if ((uris.get(prefix) ?? uri) !== uri) {
      throw new UsageError(`--namespace gives the prefix ${prefix} two URIs`);
    }
    uris.set(prefix, uri);
  }
  return Object.fromEntries(uris);
}

export function languageOptions(values: {
  dialect?: string;
  namespace?: string[];
}): LanguageOptions {
  return {
    dialect: oneOf('--dialect', values.dialect, ['joyquery', 'css', 'jquery']),
    namespaces: values.namespace && namespacesOf(values.namespace),
  };
}
