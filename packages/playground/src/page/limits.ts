import { counted } from './counted';

/** Past these, the browser's own text fields are too slow to type in. */
export const MAX_LENGTH = 1_000_000;
const MAX_LINES = 30_000;

export const fitsInField = (text: string): boolean =>
  text.length <= MAX_LENGTH && text.split(/\r\n?|\n/).length <= MAX_LINES;

export const THE_LIMITS =
  `the playground takes up to ${counted(MAX_LENGTH, 'character', 'characters')} and ` +
  `${counted(MAX_LINES, 'line', 'lines')}. The joyquery command reads larger files.`;
