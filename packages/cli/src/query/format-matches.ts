import { textsOf, type Element } from '@joyquery/reader';
import type { Match } from '@joyquery/stream';
import type { InputFile } from '../jobs/job';
import { arrayItem } from '../search/layout';
import { isElementMatch, markupOf, textOf } from './matches';
import type { QueryOptions } from './options';

export const labelOf = ({ name, isLabelled }: InputFile): string => (isLabelled ? `${name}:` : '');

function* textsOfAll(matches: readonly Match[]): Generator<string, void> {
  const ofElements = textsOf(matches.filter(isElementMatch));
  for (const match of matches)
    yield isElementMatch(match) ? ofElements.next().value : textOf(match);
}

function jsonOf(match: Match, text: string, file: string): object {
  if (typeof match !== 'object') return { file, value: match, text };
  if (!isElementMatch(match)) return { file, name: match.nodeName, text };
  const attributes = Object.fromEntries(match.attributes.map(({ name, value }) => [name, value]));
  return { file, name: match.name, attributes, text, markup: [...markupOf(match)].join('') };
}

/** What to print for some matches of one file, in pieces. */
export function* formatMatches(
  matches: readonly Match[],
  { output, attribute }: QueryOptions,
  file: InputFile,
): Generator<string> {
  const label = labelOf(file);
  switch (output) {
    case 'json': {
      let place = 0;
      for (const text of textsOfAll(matches)) {
        yield arrayItem(JSON.stringify(jsonOf(matches[place++], text, file.name)));
      }
      return;
    }
    case 'text':
      for (const text of textsOfAll(matches)) yield `${label}${text}\n`;
      return;
    case 'attr':
      for (const match of matches) yield `${label}${(match as Element).getAttribute(attribute!)}\n`;
      return;
    case 'markup':
      for (const match of matches) {
        yield label;
        yield* markupOf(match);
        yield '\n';
      }
  }
}
