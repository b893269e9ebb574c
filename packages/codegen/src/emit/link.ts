import type { Plan } from '../plan';
import { identifier, js, type Code } from './code';
import { emitCondition } from './condition';
import { linkFunction, Scope } from './scope';
import { emitSearch, type Entry } from './search';

export interface EmitOptions {
  /** The variable that holds the namespace of `joyquery/support`. */
  readonly support?: string;
  /** The entries that will be used. */
  readonly entries?: readonly Entry[];
}

export const supportName = (options: EmitOptions): Code => identifier(options.support ?? 'support');

/** Statements that take `host` and return the entries. */
export function emitLinkBody({ search, matches }: Plan, options: EmitOptions = {}): Code {
  const { entries: wanted = ['stream', 'all', 'first', 'matches'] } = options;
  const scope = new Scope(supportName(options));
  const test = wanted.includes('matches') ? scope.test(emitCondition(matches, scope)) : null;
  const scanTest = matches === search.scan?.test ? test : null;
  const entries = emitSearch(search, wanted, scanTest, scope, emitCondition);
  return scope.body(test ? [...entries, js`matches: ${test}`] : entries);
}

/** A plan as the `link` function of a `Program`. */
export function emitLink(plan: Plan, options?: EmitOptions): Code {
  return linkFunction(emitLinkBody(plan, options));
}
