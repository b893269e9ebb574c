// All source is built here. Whatever is interpolated is quoted unless it is already `Code`, and
// `Code` comes only from these functions, so selector text cannot become code.

import { interned } from '@joyquery/core';

class Code {
  constructor(readonly text: string) {}
}

export type { Code };

type Value = object | string | number | boolean | null;

function quote(text: string): string {
  // Escaping `<` keeps `</script>` and `<!--` out of code that is inlined in a page.
  return JSON.stringify(text).replace(
    /[<\u2028\u2029]|(?<=\*)\//g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function print(value: Value): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'string') return quote(value);
  if (value === null || typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return `[${value.map(print).join(', ')}]`;
  const members = Object.entries(value).flatMap(([key, member]: [string, Value | undefined]) =>
    member === undefined
      ? []
      : `${/^[a-z]+$/i.test(key) ? key : `[${quote(key)}]`}: ${print(member)}`,
  );
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

export function js(template: TemplateStringsArray, ...values: Value[]): Code {
  let text = template[0];
  for (let place = 0; place < values.length; place++)
    text += print(values[place]) + template[place + 1];
  return new Code(text);
}

export function join(parts: readonly Code[], separator: Code): Code {
  return new Code(parts.map((part) => part.text).join(separator.text));
}

export const lines = (parts: readonly Code[]): Code => join(parts, js`\n`);

/** Replaces each string in `code` with a member of an array called `strings`, and gives that too. */
export function takeStrings(code: Code): [Code, string[]] {
  const strings: string[] = [];
  const text = code.text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/g, (literal) => {
    return `strings[${strings.push(interned(JSON.parse(literal) as string)) - 1}]`;
  });
  return [new Code(text), strings];
}

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

export function identifier(name: string): Code {
  if (!/^[a-z]\w*$/i.test(name) && !isIdentifier(name))
    throw new Error(`Not an identifier: ${name}`);
  return new Code(name);
}
