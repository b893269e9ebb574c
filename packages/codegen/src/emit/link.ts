import type { Plan } from '../plan';
import { identifier, js, type Code } from './code';
import { emitCondition } from './condition';
import { Scope } from './scope';
import { emitSearch, type Entry } from './search';

export interface EmitOptions {
  /** The variable that holds the namespace of `joyquery/support`. */
  readonly support?: string;
  /** The entries that will be used. */
  readonly entries?: readonly Entry[];
}

export const supportName = (options: EmitOptions): Code => identifier(options.support ?? 'support');

/** A plan as the `link` function of a `Program`. */
export function emitLink({ search, matches }: Plan, options: EmitOptions = {}): Code {
  const { entries: wanted = ['stream', 'all', 'first', 'matches'] } = options;
  const scope = new Scope(supportName(options));
  const test = wanted.includes('matches') ? scope.test(emitCondition(matches, scope)) : null;
  const scanTest = matches === search.scan?.test ? test : null;
  const entries = emitSearch(search, wanted, scanTest, scope, emitCondition);
  return scope.link(test ? [...entries, js`matches: ${test}`] : entries);
}
