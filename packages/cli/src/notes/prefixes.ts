// In XML, a mistake about a prefix finds nothing or too much, and no error gives the cure.

import { isXPath, localPart, type Dialect } from '@joyquery/core';
import { bareNames, bareResultNames, namesWithColon } from './names';

const MAX_CHOICES = 4;

const asSelector = (name: string): string => `'${name.replace(':', '|')}'`;

/** `atom:link` and `itunes:image` are valid selectors, since `:link` and `:image` are pseudo-classes. */
function unescapedNameNote(
  selector: string,
  dialect: Dialect,
  inFile: ReadonlySet<string>,
): string | undefined {
  const name = namesWithColon(selector, dialect).find((one) => inFile.has(one));
  if (!name) return undefined;
  return `:${localPart(name)} is read as a pseudo-class; for <${name}>, write ${asSelector(name)}`;
}

/** In XPath and in the `jquery` dialect, `entry` does not find `<a:entry>`. */
function onlyPrefixedNote(
  selector: string,
  dialect: Dialect,
  inFile: ReadonlySet<string>,
): string | undefined {
  if (dialect !== 'jquery' && !isXPath(selector)) return undefined;
  const absent = new Set(bareNames(selector, dialect).filter((name) => !inFile.has(name)));
  const name = [...inFile].find((one) => absent.has(localPart(one)));
  if (!name) return undefined;
  const cure = isXPath(selector) ? `'${name}'` : asSelector(name);
  return `<${localPart(name)}> occurs only under a prefix; for <${name}>, write ${cure}`;
}

/** About the first of `selectors` that misses an element of the file by its prefix. */
export function missedPrefixNote(
  selectors: readonly string[],
  dialect: Dialect,
  inFile: ReadonlySet<string>,
): string | undefined {
  if (![...inFile].some((name) => name.includes(':'))) return undefined;
  return selectors
    .map((one) => unescapedNameNote(one, dialect, inFile) ?? onlyPrefixedNote(one, dialect, inFile))
    .find(Boolean);
}

function howToPick(name: string): string {
  return name.includes(':')
    ? `write ${asSelector(name)} for <${name}>`
    : `pass --dialect jquery for <${name}>`;
}

/** In the other dialects, `link` finds `<atom:link>` as well as `<link>`, which is seldom meant. */
export function mixedPrefixesNote(
  selector: string,
  dialect: Dialect,
  matchedNames: ReadonlySet<string>,
): string | undefined {
  if (dialect === 'jquery' || matchedNames.size < 2) return undefined;
  for (const bare of bareResultNames(selector, dialect)) {
    const names = [...matchedNames].filter((name) => localPart(name) === bare);
    if (names.length < 2) continue;
    const advice = names.slice(0, MAX_CHOICES).map(howToPick).join(', or ');
    return `${bare} matches under more than one prefix; to pick one, ${advice}`;
  }
  return undefined;
}
