import type { Program } from '@joyquery/core';

/** Raise it when emitted code starts to need something that older releases lack. */
export const FORMAT_VERSION = 3;

/** Accepts a program that was compiled ahead of time, by this release or an earlier one. */
export function load(format: number, program: Program): Program {
  if (format > FORMAT_VERSION) {
    throw new Error(
      `Precompiled in format ${format}; this joyquery reads up to format ${FORMAT_VERSION}. Upgrade it, or compile again.`,
    );
  }
  return program;
}
