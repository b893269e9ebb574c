// The core function library. Arguments come converted to the types in `SIGNATURES`.

import { lowerCase, memoFor, once } from '@joyquery/core';
import type { CoreFunction } from '../syntax/signatures';
import { inheritedValue, localNameOf, nameOf, namespaceOf } from '../tree/names';
import type { NodeQuery } from '../tree/node-host';
import type { TreeNode } from '../tree/node-reader';
import { stringValueOf } from '../tree/string-value';
import { formatScalar, parseNumber } from './conversions';
import type { Focus, Value } from './evaluation';

type Nodes = readonly TreeNode[];
export type Implementation = (focus: Focus, ...values: never[]) => Value;

const SPACES = /[ \t\r\n]+/g;
const SURROGATE = /[\ud800-\udfff]/;

/** XPath counts characters, and some of those take two of JavaScript's. */
const charactersOf = (text: string): string | string[] => (SURROGATE.test(text) ? [...text] : text);

export function normalizeSpace(text: string): string {
  const spaced = text.replace(SPACES, ' ');
  return spaced.slice(spaced.startsWith(' ') ? 1 : 0, spaced.endsWith(' ') ? -1 : undefined);
}

function substring(text: string, start: number, length: number | undefined): string {
  const first = Math.round(start);
  const end = length === undefined ? Infinity : first + Math.round(length);
  if (!(first < end && end > 1)) return '';
  const part = charactersOf(text).slice(Math.max(first, 1) - 1, end - 1);
  return typeof part === 'string' ? part : part.join('');
}

function translate(query: NodeQuery, text: string, from: string, to: string): string {
  const tables = once(query, translate, () => new Map<string, [to: string, Map<string, string>]>());
  if (tables.get(from)?.[0] !== to) {
    const replacements = [...to];
    const pairs = Array.from(from, (one, place) => [one, replacements[place] ?? ''] as const);
    // A character that is given twice keeps its first replacement.
    tables.set(from, [to, new Map(pairs.reverse())]);
  }
  const [, table] = tables.get(from)!;
  let translated = '';
  for (const character of text) translated += table.get(character) ?? character;
  return translated;
}

/** The first element with each id. */
function elementsById(query: NodeQuery, root: TreeNode): Map<string | null, TreeNode> {
  const tables = memoFor<TreeNode, Map<string | null, TreeNode>>(query, elementsById);
  if (!tables.has(root)) {
    const { attribute, collect } = query.host;
    const below = collect(query, root, { attribute: 'id' }, () => true, Infinity);
    const pairs = [root].concat(below).map((node) => [attribute(node, 'id'), node] as const);
    tables.set(root, new Map(pairs.reverse()));
  }
  return tables.get(root)!;
}

function id({ node, evaluation }: Focus, value: Value): Nodes {
  const { query, host } = evaluation;
  const texts =
    typeof value === 'object'
      ? value.map((one) => stringValueOf(query, one))
      : [formatScalar(value)];
  const byId = elementsById(query, evaluation.rootOf(node));
  const ids = texts.flatMap((text) => text.split(SPACES)).filter(Boolean);
  return host.sort(ids.flatMap((one) => byId.get(one) ?? []));
}

function lang({ node, evaluation }: Focus, wanted: string): boolean {
  const language = inheritedValue(evaluation.query, node, 'xml:lang');
  return language !== null && lowerCase(`${language}-`).startsWith(lowerCase(`${wanted}-`));
}

function ofFirstNode(read: (query: NodeQuery, node: TreeNode) => string): Implementation {
  return ({ evaluation }, nodes: Nodes) =>
    nodes.length > 0 ? read(evaluation.query, nodes[0]) : '';
}

const converted: Implementation = (_, value: Value) => value;

/** `concat` is left to the compiler: it may have more arguments than a call can pass. */
export const CORE_FUNCTIONS: Record<Exclude<CoreFunction, 'concat'>, Implementation> = {
  last: ({ size }) => size,
  position: ({ position }) => position,
  count: (_, nodes: Nodes) => nodes.length,
  id,
  'local-name': /* @__PURE__ */ ofFirstNode(localNameOf),
  'namespace-uri': /* @__PURE__ */ ofFirstNode(namespaceOf),
  name: /* @__PURE__ */ ofFirstNode(nameOf),
  string: converted,
  'starts-with': (_, text: string, start: string) => text.startsWith(start),
  contains: (_, text: string, part: string) => text.includes(part),
  'substring-before': (_, text: string, mark: string) =>
    text.slice(0, Math.max(0, text.indexOf(mark))),
  'substring-after': (_, text: string, mark: string) =>
    text.includes(mark) ? text.slice(text.indexOf(mark) + mark.length) : '',
  substring: (_, text: string, start: number, length?: number) => substring(text, start, length),
  'string-length': (_, text: string) => charactersOf(text).length,
  'normalize-space': (_, text: string) => normalizeSpace(text),
  translate: ({ evaluation }, text: string, from: string, to: string) =>
    translate(evaluation.query, text, from, to),
  boolean: converted,
  not: (_, value: boolean) => !value,
  true: () => true,
  false: () => false,
  lang,
  number: converted,
  sum: ({ evaluation: { query } }, nodes: Nodes) =>
    nodes.reduce((total: number, node) => total + parseNumber(stringValueOf(query, node)), 0),
  floor: (_, number: number) => Math.floor(number),
  ceiling: (_, number: number) => Math.ceil(number),
  round: (_, number: number) => Math.round(number),
};
