import { SelectorError } from '@joyquery/core';
import { FORMAT_VERSION } from '@joyquery/support';
import type { Analysis, Variants } from '../analyse';
import { fromAllStarts } from '../many-contexts';
import type { Path } from '../plan';
import { planOf } from '../planner';
import { js, type Code } from './code';
import { emitLink, supportName, type EmitOptions } from './source';

/** There are nine such names. Only by spelling one in several letter cases can a selector have more. */
const MAX_VARIANT_NAMES = 9;

/** No compiler is there at run time, so each choice of overridden names gets its program now. */
function emitVariants(selector: string, variants: Variants, options: EmitOptions): Code {
  const { names } = variants;
  if (names.length > MAX_VARIANT_NAMES) {
    throw new SelectorError('Expected positions such as ":first" in lower case', selector, 0);
  }
  const choices = names.reduce<string[][]>(
    (earlier, name) => [...earlier, ...earlier.map((choice) => [...choice, name])],
    [[]],
  );
  const programs = choices.slice(1).map((choice) => {
    const link = emitLink(planOf(variants.analyse(choice).paths), options);
    return [choice.join(), { selector, link }] as const;
  });
  return js`${Object.fromEntries(programs)}`;
}

/** Worth its size for paths such as `~ p`, on which the members of a list repeat each other's work. */
function emitListSearch(paths: readonly Path[], options: EmitOptions): object | null {
  const searches = options.entries?.some((entry) => entry !== 'matches') ?? true;
  const listed =
    searches && paths.some(({ steps }) => steps[0].axis !== 'descendant') && fromAllStarts(paths);
  if (!listed) return null;
  return {
    fromList: { link: emitLink(planOf(listed), { ...options, entries: ['all'] }) },
    searchAtOnce: js`function (query, starts) { return ${supportName(options)}.walkFromAll(this.fromList, query, starts); }`,
  };
}

/** An expression for a `Program`, to be stored in a module or a bundle. */
export function emitProgram(analysis: Analysis, options: EmitOptions = {}): Code {
  const { selector, standard, pseudoClasses, paths, variants } = analysis;
  const support = supportName(options);
  const program = {
    selector,
    standard,
    pseudoClasses: pseudoClasses?.map((use) => ({ ...use })),
    bind: pseudoClasses && js`${support}.bindFunctions`,
    link: emitLink(planOf(paths), options),
    ...emitListSearch(paths, options),
    ...(variants && {
      variants: emitVariants(selector, variants, options),
      withFunctions: js`function (functions) { return this.variants[${support}.overriddenBy(functions, ${variants.names}).join()]; }`,
    }),
  };
  return js`${support}.load(${FORMAT_VERSION}, ${program})`;
}
