// A diagnosis as lines of text.

import type { Diagnosis, Hint } from '@joyquery/why';

const COUNT_WIDTH = 6;
const UNDER_STEP = ' '.repeat(COUNT_WIDTH + 2);

export const stepLine = (count: number, text: string): string =>
  `${String(count).padStart(COUNT_WIDTH)}  ${text}`;

export const remarkLine = (text: string): string => UNDER_STEP + text;

function hintLine({ message, selector, dialect }: Hint): string {
  const cure = selector ?? (dialect && `--dialect ${dialect}`);
  return remarkLine(cure ? `${message} Try: ${cure}` : message);
}

export function diagnosisLines({ paths }: Diagnosis): string[] {
  return paths.flatMap(({ steps, hints }, place) => [
    ...(place > 0 ? ['or'.padStart(COUNT_WIDTH)] : []),
    ...steps.map(({ count, text }) => stepLine(count, text)),
    ...hints.map(hintLine),
  ]);
}
