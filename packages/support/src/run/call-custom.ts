import {
  lowerCase,
  once,
  queryUnder,
  treeTop,
  type Host,
  type Linkable,
  type Move,
  type Query,
  type SelectorArgument,
} from '@joyquery/core';
import { evaluate } from './evaluate';
import { globals } from '../globals';
import { hostOf } from './platform';
import { iterateCall } from './run';
import { member, underscored } from './bind-functions';
import { position, typePosition } from '../operations/positions';

/** A bare identifier is a string if `raw_argument` is set, and a type selector otherwise. */
type Argument =
  string | number | { imag: number; real: number } | { identifier: string } | Linkable;

function typeSelector(name: string): Linkable {
  return {
    link<N>({ html, hasName }: Host<N>) {
      const matches = (element: N): boolean => hasName(element, html ? lowerCase(name) : name);
      const all = ({ scope }: Query<N>): N[] => (scope !== null && matches(scope) ? [scope] : []);
      return { all, matches, stream: (query: Query<N>) => all(query).values() };
    },
  };
}

function takesRawArgument(source: object, name: string): boolean {
  const spellings = [name, underscored(name), name.replaceAll('_', '-')];
  return [source, globals.FUNCTIONS].some((owner) =>
    spellings.some((spelling) => member(owner, `${spelling}.raw_argument`)),
  );
}

function selectorArgument<N>(query: Query<N>, argument: Linkable): SelectorArgument<object> {
  const { functions } = query;
  const program = Object.assign(argument, { selector: '' });
  const hostFor = (node: object) => hostOf(node, !query.host.html);
  return {
    evaluate: (context) =>
      iterateCall({
        program,
        context,
        host: hostFor(context),
        functions,
        settings: { emulate: !query.mayUseBuiltIn },
      }),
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
      if ('link' in argument) return selectorArgument(query, argument);
      if ('imag' in argument) return { ...argument };
      const { identifier } = argument;
      return takesRawArgument(source, name)
        ? identifier
        : selectorArgument(query, typeSelector(identifier));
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
