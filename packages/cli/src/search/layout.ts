// What joins the results of all files into one output. It runs in the main thread.

import type { Output } from '../jobs/events';

export interface Layout {
  start?(): string;
  render(output: Output): string;
  end?(): string;
}

const textOf = (output: Output): string => (output.kind === 'text' ? output.text : '');

export const plainLayout = (): Layout => ({ render: textOf });

/** An item of `arrayLayout`. No file knows whether its first item is the first of all. */
export const arrayItem = (json: string): string => `,\n  ${json}`;

/** One JSON array for all files. */
export function arrayLayout(): Layout {
  let isEmpty = true;
  return {
    start: () => '[',
    render(output) {
      const text = isEmpty ? textOf(output).slice(','.length) : textOf(output);
      isEmpty &&= text === '';
      return text;
    },
    end: () => (isEmpty ? ']\n' : '\n]\n'),
  };
}
