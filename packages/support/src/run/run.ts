// The five things that can be done with a program. The API and precompiled code both end here.

import {
  createQuery,
  ELEMENT_NODE,
  entriesOf,
  isList,
  nodesOf,
  type BoundFunctions,
  type CallSettings,
  type Host,
  type Linkable,
  type Context,
  type FunctionSource,
  type Options,
  type Program,
  type Query,
  type ResultIterator,
} from '@joyquery/core';
import { queryFor, tryBuiltIn, tryBuiltInAll, type Call } from './built-in';
import { createIterator } from './iterator';
import { searchList } from './list-context';
import { hostOf, isXmlList, search } from './platform';

type MaybeOptions = Options<never> | null | undefined;

/** `null` for an empty list, in which nothing can be found. */
function prepare(
  program: Program,
  given: Context,
  source: FunctionSource<never>,
  settings: CallSettings | null | undefined,
  takesList = true,
): Call | null {
  const functions = program.bind ? program.bind(program, source) : null;
  if (functions !== null) program = program.withFunctions?.(functions) ?? program;
  let context: object | undefined = given ?? globalThis.document;
  if (context === undefined) throw new TypeError('There is no global document: pass a context');
  let xml = settings?.xml;
  let list: object[] | undefined;
  if (takesList && isList(context)) {
    xml ??= isXmlList(context);
    const nodes = nodesOf(context);
    if (nodes.length === 0) return null;
    if (nodes.length > 1) list = nodes;
    context = nodes[0];
  }
  return { program, context, list, host: hostOf(context, xml), functions, settings };
}

function* stream(call: Call): Generator<object> {
  const { program, host } = call;
  const results = entriesOf(program, host).stream(queryFor(call));
  for (let result; !(result = results.next()).done;) yield host.wrap(result.value);
}

const allUnderNode = (call: Call): object[] => tryBuiltInAll(call) ?? search(call, 'all');

function all(call: Call | null): object[] {
  return call === null ? [] : call.list ? searchList(call, allUnderNode) : allUnderNode(call);
}

export function iterateCall(call: Call | null): ResultIterator<object> {
  const isLazy = call !== null && !call.list;
  return createIterator({
    stream: () => (isLazy ? tryBuiltInAll(call) : all(call))?.values() ?? stream(call!),
    all: () => all(call),
    first: () => (isLazy ? tryBuiltIn(call, 'querySelector') : undefined),
  });
}

export function iterate(
  program: Program,
  context?: Context,
  functions?: FunctionSource<never>,
  settings?: CallSettings | null,
): ResultIterator<object> {
  return iterateCall(prepare(program, context, functions, settings));
}

export function selectAll(program: Program, context?: Context, options?: MaybeOptions): object[] {
  return all(prepare(program, context, options?.functions, options));
}

function firstUnderNode(call: Call): object[] {
  const builtIn = tryBuiltIn(call, 'querySelector');
  return builtIn === undefined ? search(call, 'first') : builtIn ? [builtIn] : [];
}

export function selectOne(
  program: Program,
  context?: Context,
  options?: MaybeOptions,
): object | null {
  const call = prepare(program, context, options?.functions, options);
  if (call === null) return null;
  return (call.list ? searchList(call, firstUnderNode) : firstUnderNode(call))[0] ?? null;
}

/** Looks for a list only after a refusal: on jsdom, that look costs as much as most tests. */
function prepareOnElement(program: Program, element: object, options: MaybeOptions): Call {
  if (element == null) throw new TypeError(`Expected an element, not ${String(element)}`);
  try {
    return prepare(program, element, options?.functions, options, false)!;
  } catch (error) {
    if (!(error instanceof TypeError && isList(element))) throw error;
  }
  throw new TypeError('Expected an element, not a list: add [0]');
}

function queryAbout<N>(host: Host<N>, element: N, functions: BoundFunctions | null): Query<N> {
  if (host.nodeType(element) !== ELEMENT_NODE) {
    throw new TypeError('Expected an element, not a document or fragment');
  }
  return createQuery(host, null, null, element, functions);
}

export function matches(program: Program, element: object, options?: MaybeOptions): boolean {
  const call = prepareOnElement(program, element, options);
  const builtIn = tryBuiltIn(call, 'matches');
  if (builtIn !== undefined) return builtIn;
  return matchesNode(call.program, call.host, call.host.unwrap(element), call.functions);
}

/** For a caller that already has the host, and its own node for the element. */
export function matchesNode<N>(
  program: Linkable,
  host: Host<N>,
  element: N,
  functions: BoundFunctions | null = null,
): boolean {
  return Boolean(entriesOf(program, host).matches(element, queryAbout(host, element, functions)));
}

export function closest(program: Program, element: object, options?: MaybeOptions): object | null {
  const call = prepareOnElement(program, element, options);
  const builtIn = tryBuiltIn(call, 'closest');
  if (builtIn !== undefined) return builtIn;
  const { host } = call;
  const query = queryAbout(host, host.unwrap(element), call.functions);
  const test = entriesOf(call.program, host).matches;
  for (let node = query.scope; node !== null; node = host.parent(node)) {
    if (test(node, query)) return host.wrap(node);
  }
  return null;
}
