// The forms of a complex selector that decide how it is read.

import { lowerCase } from '@joyquery/core';
import type { AnPlusB, Complex, Compound, Part } from '@joyquery/parser';

export const isWindow = (part: Part): boolean => part.type === 'window';
const isScope = (part: Part): boolean =>
  part.type === 'nesting' || (part.type === 'pseudo-class' && lowerCase(part.name) === 'scope');

export const isRelative = ({ compounds }: Complex): boolean =>
  compounds[0].combinator !== null || compounds[0].axis !== null;

const isPathStep = ({ axis, parts }: Compound): boolean => axis !== null || parts.some(isWindow);
export const usesPathSyntax = ({ compounds }: Complex): boolean => compounds.some(isPathStep);

export const startsAtScope = (complex: Complex): boolean =>
  complex.compounds[0].parts.some(isScope) && !isRelative(complex);

/** `:scope a` and `:scope > a` stay inside the context, so they mean the same as a path and as CSS. */
export const descendsFromScope = (complex: Complex): boolean =>
  startsAtScope(complex) && /[ >]/.test(complex.compounds[1]?.combinator ?? '');

/** `:has(* p)` is how the joyquery dialect looks inside an element. */
export function skipsSelf({ compounds: [{ parts }, second] }: Complex): boolean {
  return Boolean(second) && parts.length === 1 && parts[0].type === 'type' && !parts[0].name;
}

/** Chromium matches nothing for an An+B that its arithmetic could overflow on. */
export const isPastBrowsers = ({ a, b }: AnPlusB): boolean =>
  Math.max(Math.abs(a), Math.abs(b)) >= 2 ** 30;
