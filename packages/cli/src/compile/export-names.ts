import { isIdentifier } from '@joyquery/codegen';

export const DEFAULT_EXPORT = 'default';

const HARMFUL = new Map([
  ['then', 'import() would take the module for a promise'],
  ['__proto__', 'it would replace the prototype of the exports'],
  ['__esModule', 'bundlers use it to tell module formats apart'],
]);

/** Reserved words, and the lower-case names that a module's own code relies on. */
const TAKEN = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof var
  void while with yield exports globalThis module require support undefined`.split(/\s+/),
);

/** Why a module cannot export `name`, if it cannot. */
export function exportProblem(name: string): string | undefined {
  if (isIdentifier(name)) return HARMFUL.get(name);
  const camelCase = name.trim().replace(/[-.\s]+(.)/gu, (_, next: string) => next.toUpperCase());
  const advice = isIdentifier(camelCase) ? `; try ${camelCase}` : '';
  return `it is not a JavaScript identifier${advice}`;
}

/** The variable behind an export. It is the name itself unless that could hide a global or a word. */
export function variableFor(name: string): string {
  return /^[a-z]/.test(name) && !TAKEN.has(name) ? name : `$${name}`;
}
