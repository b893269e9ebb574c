import { parse, type Program } from 'acorn';
import { generate } from 'astring';

/** Throws unless `source` is a valid module. */
export function checkSource(source: string): Program {
  return parse(source, { ecmaVersion: 2022, sourceType: 'module' });
}

/** Checks `source` and indents it. Literals keep their escapes; comments are lost. */
export function prettySource(source: string): string {
  return generate(checkSource(source));
}
