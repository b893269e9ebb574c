import { outerMarkup, type Element, textsOf } from '@joyquery/reader';
import type { Placement } from '../search/job';
import type { QueryOptions } from './options';

/** The command writes the brackets of the array, which spans all files. */
function* jsonItems(matches: Element[], { name: file, isContinued }: Placement): Generator<string> {
  const texts = textsOf(matches);
  for (const [place, element] of matches.entries()) {
    const { name } = element;
    const attributes = Object.fromEntries(element.attributes.map((one) => [one.name, one.value]));
    const markup = [...outerMarkup(element)].join('');
    yield place > 0 || isContinued ? ',\n  ' : '\n  ';
    yield JSON.stringify({ file, name, attributes, text: texts.next().value, markup });
  }
}

/** What to print for the matches of one file, in pieces. */
export function* formatMatches(
  matches: Element[],
  { output, attribute }: QueryOptions,
  placement: Placement,
): Generator<string> {
  const label = placement.isLabelled ? `${placement.name}:` : '';
  switch (output) {
    case 'count':
      return yield `${label}${matches.length}\n`;
    case 'json':
      return yield* jsonItems(matches, placement);
    case 'text':
      for (const text of textsOf(matches)) yield `${label}${text}\n`;
      return;
    case 'attr':
      for (const element of matches) yield `${label}${element.getAttribute(attribute!)}\n`;
      return;
    case 'markup':
      for (const element of matches) {
        yield label;
        yield* outerMarkup(element);
        yield '\n';
      }
  }
}
