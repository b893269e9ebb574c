import type { SelectorArgument } from '../api-types';
import { evaluate } from '../evaluate';
import { globals } from '../globals';
import type { Move, Query } from '../host';
import { hostOf } from '../platform';
import type { Linkable } from '../program';
import { once, queryUnder, treeTop } from '../query';
import { iterateCall } from '../run';
import { member, underscored } from './bind-functions';
import { position, typePosition } from './positions';

/** A selector argument. A bare identifier is a string instead if `raw_argument` is set. */
interface CompiledArgument extends Linkable {
  readonly identifier?: string;
}

type Argument = string | number | { imag: number; real: number } | CompiledArgument;

function takesRawArgument(source: object, name: string): boolean {
  const spellings = [name, underscored(name), name.replaceAll('_', '-')];
  return [source, globals.FUNCTIONS].some((owner) =>
    spellings.some((spelling) => member(owner, `${spelling}.raw_argument`)),
  );
}

function selectorArgument<N>(
  query: Query<N>,
  argument: CompiledArgument,
): SelectorArgument<object> {
  const { functions } = query;
  const program = Object.assign(argument, { selector: '' });
  const hostFor = (node: object) => hostOf(node, !query.host.html);
  return {
    evaluate: (context) =>
      iterateCall({ program, context, host: hostFor(context), functions, settings: null }),
    evaluate_one(context) {
      const host = hostFor(context);
      return (
        evaluate(program, queryUnder(host, host.unwrap(context), functions), 'first')[0] ?? null
      );
    },
  };
}

export function callCustom<N>(
  query: Query<N>,
  element: N,
  name: string,
  args: Argument[],
): unknown {
  const { byName, source } = query.functions!;
  const values = once(query, args, () =>
    args.map((argument) => {
      if (typeof argument !== 'object') return argument;
      if (!('link' in argument)) return { ...argument };
      const { identifier } = argument;
      return identifier && takesRawArgument(source, name)
        ? identifier
        : selectorArgument(query, argument);
    }),
  );
  const { wrap, previous, next } = query.host;
  const node = wrap(element) as Partial<Element>;
  const document = node.ownerDocument ?? (wrap(treeTop(query)) as Partial<Document>);
  const countTowards = (move: Move<N>, ofType?: boolean): number =>
    (ofType ? typePosition(query, element, move, Infinity) : position(query, element, move, null)) -
    1;
  const context = {
    node,
    document,
    window: once(query, callCustom, () => document.defaultView ?? null),
    functions: source,
    FUNCTIONS: globals.FUNCTIONS,
    position: (ofType?: boolean) => countTowards(previous, ofType),
    last: (ofType?: boolean) => countTowards(previous, ofType) + 1 + countTowards(next, ofType),
  };
  return byName.get(name)!.apply(context, values);
}
