// The entries of a selector's code: the generator, and its eager twins.

import type { Scan, Search } from '../plan';
import type { ConditionEmitter } from './axis-moves';
import { js, type Code } from './code';
import type { Scope } from './scope';
import { emitWalk } from './walk';

export type Entry = 'stream' | 'all' | 'first' | 'matches';

function emitStream({ reach, window }: Scan, hint: Code, test: Code, scope: Scope): Code {
  const elements = js`${scope.operation('candidates')}(query, ${{ ...reach }}, ${hint})`;
  if (!window) {
    return js`*stream(query) { for (const element of ${elements}) if (${test}(element, query)) yield element; }`;
  }
  return js`*stream(query) {
let rank = 0;
for (const element of ${elements}) {
if (!${test}(element, query)) continue;
if (++rank >= ${window.from}) yield element;
if (rank === ${window.to}) return;
}
}`;
}

/** `scanTest` is the function for the scan's test, if there is one already. */
export function emitSearch(
  { scan, walks }: Search,
  wanted: readonly Entry[],
  scanTest: Code | null,
  scope: Scope,
  emit: ConditionEmitter,
): Code[] {
  const entries: Code[] = [];
  const wants = (entry: Entry): boolean => wanted.includes(entry);
  // Without a `first` of its own, a search takes the first result of its stream.
  const streams = wants('stream') || (wants('first') && walks !== undefined);

  if (scan && (streams || (!walks && (wants('all') || wants('first'))))) {
    const test = scanTest ?? scope.test(emit(scan.test, scope));
    const hint = scope.hint(scan.hint);
    const collect = (limit: number): Code =>
      js`(query) => ${scope.host('collect')}(query, query.root, ${hint}, ${test}, ${limit})`;
    if (streams) entries.push(emitStream(scan, hint, test, scope));
    if (!walks && wants('all')) entries.push(js`all: ${collect(Infinity)}`);
    if (!walks && wants('first')) entries.push(js`first: ${collect(1)}`);
  }
  if (walks && (wants('all') || (streams && !scan))) {
    const each = walks.map((steps) => emitWalk(steps, walks.length === 1, scope, emit));
    const all =
      each.length === 1
        ? each[0]
        : scope.declare('walk', (name) => {
            const sort = scope.operation('inDocumentOrder');
            return js`function ${name}(query) { return ${sort}(query, ${each}.flatMap((walk) => walk(query))); }`;
          });
    if (streams && !scan) entries.push(js`*stream(query) { yield* ${all}(query); }`);
    entries.push(js`all: ${all}`);
  }
  return entries;
}
