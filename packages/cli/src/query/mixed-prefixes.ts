// In XML, `link` finds `<atom:link>` as well as `<link>`, which is seldom meant.

import { analyse } from '@joyquery/codegen';
import type { SelectorList } from '@joyquery/parser';
import type { Element } from '@joyquery/reader';
import { provisionalNamespaces } from '../search/prefixes';
import type { QueryOptions } from './options';

/** The names without a prefix that the selector asks of its results. */
function bareNames({ selectors }: SelectorList): string[] {
  return selectors
    .flatMap(({ compounds }) => compounds.at(-1)!.parts)
    .flatMap((part) => {
      if (part.type === 'logical' && (part.name === 'is' || part.name === 'where')) {
        return bareNames(part.list);
      }
      const isBare = part.type === 'type' && part.prefix === null && !part.anyNamespace;
      return isBare && part.name !== null ? [part.name] : [];
    });
}

function howToPick(name: string): string {
  return name.includes(':')
    ? `write '${name.replace(':', '|')}' for <${name}>`
    : `pass --dialect jquery for <${name}>`;
}

/** Says how to pick one, if a name in the selector found elements under several prefixes. */
export function mixedPrefixesNote(matches: Element[], options: QueryOptions): string | undefined {
  const { selector, dialect } = options;
  if (dialect === 'jquery') return undefined;
  const namespaces = provisionalNamespaces(options);
  const { ast } = analyse(selector, { defaultDialect: dialect, namespaces });
  const written = new Map(bareNames(ast).map((name) => [name, new Set<string>()]));
  for (const { localName, name } of matches) written.get(localName)?.add(name);
  for (const [bare, [...names]] of written) {
    if (names.length < 2) continue;
    const advice = names.slice(0, 4).map(howToPick).join(', or ');
    return `${bare} matches under more than one prefix; to pick one, ${advice}`;
  }
  return undefined;
}
