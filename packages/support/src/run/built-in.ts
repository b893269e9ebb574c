// The built-in route: the context's own methods get a try. `undefined` means "run compiled code".

import {
  ELEMENT_NODE,
  queryUnder,
  type BoundFunctions,
  type CallSettings,
  type Host,
  type Program,
  type Query,
} from '@joyquery/core';
import { globals } from '../globals';

interface BuiltIns {
  querySelector: object | null;
  querySelectorAll: ArrayLike<object>;
  matches: boolean;
  closest: object | null;
}

/** One call of the API, with its context resolved. */
export interface Call {
  readonly program: Program;
  readonly context: object;
  /** Where the caller gave several nodes. `context` is the first. */
  readonly list?: object[];
  readonly host: Host<unknown>;
  readonly functions: BoundFunctions | null;
  readonly settings: CallSettings | null | undefined;
}

const emulates = ({ settings }: Call): boolean => settings?.emulate ?? globals.SETTINGS.emulate;

/** The query for a search by compiled code. */
export function queryFor(call: Call): Query<unknown> {
  const { host, context, functions } = call;
  const query = queryUnder(host, host.unwrap(context), functions);
  query.mayUseBuiltIn = !emulates(call);
  return query;
}

export function tryBuiltIn<M extends keyof BuiltIns>(
  call: Call,
  method: M,
): BuiltIns[M] | undefined {
  const context = call.context as Record<M, (text: string) => BuiltIns[M]> & { nodeType: number };
  const isSearch = method === 'querySelector' || method === 'querySelectorAll';
  if (!call.host.trustsBuiltIn) {
    const isUsers =
      isSearch &&
      Object.hasOwn(context, method) &&
      !call.host.isStockMethod?.(context[method], method);
    if (!isUsers) return undefined;
  }
  const standard = emulates(call) || call.functions !== null ? undefined : call.program.standard;
  if (standard === undefined || (standard[2] && !call.host.html)) return undefined;
  const text = standard[isSearch && context.nodeType === ELEMENT_NODE ? 1 : 0];
  try {
    return text === null ? undefined : context[method]?.(text);
  } catch {
    return undefined;
  }
}

export function tryBuiltInAll(call: Call): object[] | undefined {
  const list = tryBuiltIn(call, 'querySelectorAll');
  if (!list) return undefined;
  // Several times faster than `Array.from` on a NodeList.
  const { length } = list;
  const elements = new Array<object>(length);
  for (let position = 0; position < length; position++) elements[position] = list[position];
  return elements;
}
