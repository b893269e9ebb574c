// A quick and inexact filter for the hinted names, which the walks apply to every element: one bit
// for each length, and one for each last letter. Shifts count modulo 32, which folds letter case.

type Names = readonly string[] | undefined;

const EVERY_BIT = -1;

/** `mayHavePrefix` says that the host's names can be longer than the hinted ones. */
export function lengthBits(names: Names, mayHavePrefix: boolean): number {
  if (names === undefined || mayHavePrefix) return EVERY_BIT;
  return names.reduce((bits, name) => bits | (1 << name.length), 0);
}

export function endingBits(names: Names): number {
  if (names === undefined) return EVERY_BIT;
  return names.reduce((bits, name) => bits | (1 << name.charCodeAt(name.length - 1)), 0);
}

export function passesNameFilter(name: string, lengths: number, endings: number): boolean {
  const { length } = name;
  return ((lengths >> length) & 1) !== 0 && ((endings >> name.charCodeAt(length - 1)) & 1) !== 0;
}
