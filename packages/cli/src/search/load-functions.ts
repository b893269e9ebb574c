import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { fileError } from '../common/errors';

/** A module's custom pseudo-classes: its default export if that is an object, and its named ones. */
export async function loadFunctions(path: string | undefined): Promise<object | undefined> {
  if (path === undefined) return undefined;
  try {
    // For a missing file, `import` would name the importer too, which is of no use to anyone.
    if (statSync(path).isDirectory()) throw new Error('is a directory');
    const { default: main, ...named }: Record<string, unknown> = await import(
      pathToFileURL(path).href
    );
    if (typeof main === 'function' && Object.keys(named).length === 0) {
      throw new Error('exports a function with no name; export it under that of its pseudo-class');
    }
    if (typeof main !== 'object' || main === null) return named;
    return Object.keys(named).every((name) => name in main || name === 'module.exports')
      ? main
      : { ...main, ...named };
  } catch (cause) {
    throw fileError(`--functions ${path}`, cause);
  }
}
