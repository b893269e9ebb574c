import { ALWAYS, isAlways, isNever, NEVER, not, type Test } from '@joyquery/codegen';
import { read } from '../read/read';
import type { LogicalToken, PseudoClassToken } from '../read/tokens';
import { current } from '../tree/invocation';
import { ALIASES } from './aliases';
import { lowerHas } from './has';
import { lowerLanguage } from './language';
import { outside, type Translation, type Scope } from './translation';
import { lowerList } from './lower';
import { IS_ROOT, nestedScope } from './scope';
import { ACTIVE, HOVER, VISITED } from './settings';
import { lowerNth, lowerStructural } from './structural';
import { lowerContains } from './text';

type UserFunction = (element: object, argument: string | null) => boolean;

const NTH = /^nth-(last-)?(child|of-type)$/;

export function lowerLogical(
  { name, list }: LogicalToken,
  scope: Scope,
  translation: Translation,
): Test {
  if (name === 'has') return lowerHas(list, translation);
  if (name.startsWith('host')) {
    const printed = list.flat().map(() => '[object Object]');
    throw new Error(`Unknown pseudo-class :${name}(${printed.join()})`);
  }
  const { test } = lowerList(list, nestedScope(scope, translation), translation);
  if (name !== 'not') return test;
  return isAlways(test) ? NEVER : isNever(test) ? ALWAYS : not(test);
}

export function lowerPseudoClass(
  token: PseudoClassToken,
  scope: Scope,
  translation: Translation,
): Test {
  const { name, argument } = token;
  const { version } = translation;
  const own = translation.userPseudoClass(name);
  // A user's selector replaces a built-in one, but a user's function does not.
  const alias = typeof own === 'string' ? own : ALIASES[version][name];
  if (typeof alias === 'string') {
    if (argument !== null) throw new Error(`Pseudo ${name} doesn't have any arguments`);
    return lowerList(read(alias, version), nestedScope(scope, translation), translation).test;
  }
  if (typeof own === 'number') {
    checkArgument(token, own);
    translation.observableTests++;
    return outside((element) =>
      (current.options.pseudos![name] as UserFunction)(element, argument),
    );
  }
  if (NTH.test(name)) return lowerNth(name, requiredArgument(token), scope, translation);
  return lowerBuiltIn(token, scope, translation);
}

/** `parameters` is how many the function declares, of which the element is the first. */
function checkArgument({ name, argument }: PseudoClassToken, parameters: number): void {
  if (argument === null && parameters > 1) {
    throw new Error(`Pseudo-class :${name} requires an argument`);
  }
  if (argument !== null && parameters === 1) {
    throw new Error(`Pseudo-class :${name} doesn't have any arguments`);
  }
}

function requiredArgument({ name, argument }: PseudoClassToken): string {
  if (argument === null) throw new TypeError(`Pseudo-class :${name} requires an argument`);
  return argument;
}

function lowerBuiltIn(token: PseudoClassToken, scope: Scope, translation: Translation): Test {
  const { name, argument } = token;
  const askAdapter = (setting: number, method: 'isHovered' | 'isVisited' | 'isActive'): Test =>
    translation.has(setting) ? outside((element) => current.adapter[method]!(element)) : NEVER;

  switch (name) {
    case 'scope':
      return scope.test();
    case 'root':
      return IS_ROOT;
    case 'contains':
      return lowerContains(String(argument), false, translation);
    case 'icontains':
      return lowerContains(requiredArgument(token), true, translation);
    case 'hover':
      return askAdapter(HOVER, 'isHovered');
    case 'visited':
      return askAdapter(VISITED, 'isVisited');
    case 'active':
      return askAdapter(ACTIVE, 'isActive');
  }
  if (name === 'lang' && translation.version === 7) {
    return lowerLanguage(requiredArgument(token));
  }
  const test = lowerStructural(name, translation);
  if (test === null) throw new Error(`Unknown pseudo-class :${name}`);
  checkArgument(token, 1);
  return test;
}
