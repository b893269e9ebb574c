import type { SearchEvent } from './events';

/**
 * What an attempt at an input gave before it met a record too large for the main thread. A thread
 * then searches the input from its start, and leaves that much out. Output is counted in characters,
 * since a second reading may cut it into other chunks. Other events do no harm if they come twice.
 */
export interface Given {
  characters: number;
  warnings: number;
}

export function countInto(given: Given, event: SearchEvent): void {
  if (event.kind === 'text') given.characters += event.text.length;
  if (event.kind === 'warning') given.warnings++;
}

export async function* without(
  { characters, warnings }: Given,
  events: AsyncIterable<SearchEvent>,
): AsyncGenerator<SearchEvent, void> {
  for await (const event of events) {
    if (event.kind === 'text') {
      if (characters < event.text.length) yield { ...event, text: event.text.slice(characters) };
      characters = Math.max(0, characters - event.text.length);
    } else if (event.kind !== 'warning' || warnings-- <= 0) {
      yield event;
    }
  }
}
