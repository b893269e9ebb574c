// The forms of a complex selector that decide how it is read.

import { lowerCase } from '@joyquery/core';
import type { Complex, Part } from '@joyquery/parser';

export const isWindow = (part: Part): boolean => part.type === 'window';
const isScope = (part: Part): boolean =>
  part.type === 'nesting' || (part.type === 'pseudo-class' && lowerCase(part.name) === 'scope');

export const isRelative = ({ compounds: [first] }: Complex): boolean =>
  Boolean(first.combinator ?? first.axis);
export const usesPathSyntax = ({ compounds }: Complex): boolean =>
  compounds.some(({ axis, parts }) => axis !== null || parts.some(isWindow));

export const startsAtScope = ({ compounds: [first] }: Complex): boolean =>
  !first.combinator && !first.axis && first.parts.some(isScope);

/** `:scope a` and `:scope > a` stay inside the context, so they mean the same as a path and as CSS. */
export const descendsFromScope = (complex: Complex): boolean =>
  startsAtScope(complex) && /[ >]/.test(complex.compounds[1]?.combinator ?? '');

export const isCompound = (complex: Complex): boolean =>
  complex.compounds.length === 1 && !isRelative(complex);
