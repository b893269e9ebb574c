import { FORMAT_VERSION } from '@joyquery/support';
import type { Analysis } from '../analyse';
import { planOf } from '../planner';
import { js, type Code } from './code';
import { emitLink, supportName, type EmitOptions } from './source';

/** An expression for a `Program`, to be stored in a module or a bundle. */
export function emitProgram(analysis: Analysis, options: EmitOptions = {}): Code {
  const { selector, standard, pseudoClasses, paths } = analysis;
  const support = supportName(options);
  const program = {
    selector,
    standard,
    pseudoClasses: pseudoClasses?.map((use) => ({ ...use })),
    bind: pseudoClasses && js`${support}.bindFunctions`,
    link: emitLink(planOf(paths), options),
  };
  return js`${support}.load(${FORMAT_VERSION}, ${program})`;
}
