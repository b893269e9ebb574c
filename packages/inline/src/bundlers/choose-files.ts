import { createFilter } from '@rollup/pluginutils';
import type { InlineOptions } from '../options';
import type { Language } from '../syntax/parse-file';
import type { Source } from '../transform';

type Script = Omit<Source, 'code'>;

const EXTENSION = /\.[cm]?([jt]sx?)$/i;
/** How the script of a component is asked for: `App.vue?vue&type=script&lang.ts`. */
const LANGUAGE_IN_QUERY = /[?&]lang[.=]([jt]sx?)(?:&|$)/;

export const languageOf = (extension: string): Language =>
  extension === 'ts' || extension === 'tsx' ? extension : 'js';

/** Says of a module's id whether it is a script to rewrite, and in which language. */
export function chooseFiles({ include, exclude }: InlineOptions): (id: string) => Script | null {
  const isWanted = createFilter(include, exclude ?? /\/node_modules\//);
  return (id) => {
    const [path] = id.split('?');
    const extension = (EXTENSION.exec(path) ?? LANGUAGE_IN_QUERY.exec(id))?.[1].toLowerCase();
    if (!extension || !isWanted(path)) return null;
    return { path, language: languageOf(extension) };
  };
}
