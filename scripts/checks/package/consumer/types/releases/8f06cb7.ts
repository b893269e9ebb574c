// A program that compiles against release 8f06cb7, and so must against every later one.
// Add to it only what that release accepts, and take nothing out.

import { DOMParser, type Element as XmlElement } from '@xmldom/xmldom';
import type { Document as Tree, Element as Tag } from 'domhandler';
import byDefault, {
  closest,
  compile,
  index,
  joyquery,
  matches,
  selectAll,
  selectOne,
  SelectorError,
} from 'joyquery';
import type {
  Cache,
  CallSettings,
  CompiledSelector,
  Context,
  CustomFunction,
  DefaultElement,
  Dialect,
  ElementOf,
  FunctionContext,
  Functions,
  FunctionSource,
  IndexHandle,
  Joyquery,
  Options,
  ResultIterator,
  SelectorArgument,
  Settings,
} from 'joyquery';
import { explain, parse, stringify, type Explanation, type SelectorList } from 'joyquery/debug';
import {
  esbuild,
  rollup,
  vite,
  webpack,
  type FilePattern,
  type InlineOptions,
} from 'joyquery/inline';
import { FORMAT_VERSION, type CompiledSelector as Precompiled } from 'joyquery/support';
import { typeOf } from '../assert.js';

declare const element: Element;
declare const tree: Tree;

// The iterator and its settings.
const engine: Joyquery = byDefault;
const settings: Settings = { compiler_cache_max: 8, emulate: true, auto_index: false };
const dialect: Dialect = 'css';
const forOneCall: CallSettings = { dialect, xml: true, namespaces: { svg: 'urn:svg' } };
const cache: Cache = engine.cache;
engine.SETTINGS = settings;
cache.clear();
typeOf(cache.size + cache.hits + cache.misses).is<number>(true);

const results: ResultIterator = joyquery('li', document, null, forOneCall);
typeOf(results()).is<DefaultElement | null>(true);
typeOf(results.get(0)).is<Element | null>(true);
typeOf([...results, ...results.get(), ...results.get(1, 2)]).is<Element[]>(true);

// Custom pseudo-classes.
const near: CustomFunction = function (path: SelectorArgument) {
  const { node, document, window, functions, FUNCTIONS }: FunctionContext = this;
  const place = this.position(true) / this.last();
  return [
    path.evaluate(node)(),
    path.evaluate_one(node),
    document.title,
    window?.name,
    functions,
    FUNCTIONS,
    place,
  ];
};
const functions: Functions = { near, 'near.raw_argument': true };
const source: FunctionSource = new (class {})();
joyquery.FUNCTIONS = functions;
joyquery(':near(p)', undefined, source);

// The DOM-style functions, on each kind of tree.
const options: Options = { functions, emulate: true };
typeOf(selectAll('.x')).is<Element[]>(true);
typeOf(selectOne('.x', null, options)).is<Element | null>(true);
typeOf(closest('.x', element, null)).is<Element | null>(true);
typeOf(matches('.x', element, options)).is<boolean>(true);
typeOf(selectAll('a', tree)).is<Tag[]>(true);
typeOf(selectOne('a', new DOMParser().parseFromString('<a/>', 'text/xml'))).is<XmlElement | null>(
  true,
);

const compiled: CompiledSelector = compile<Tag>(':mine', {
  functions: {
    mine() {
      return this.node.attribs.id;
    },
  },
});
const precompiled: Precompiled = compiled;
typeOf(precompiled(tree, null, { emulate: true })()).is<Tag | null>(true);
typeOf([compiled.all(), [compiled.first(document)!, compiled.closest(element)!]]).is<Element[][]>(
  true,
);
typeOf([compiled.selector, compiled.matches(element)] as const).is<readonly [string, boolean]>(
  true,
);

const handle: IndexHandle = index(tree, { xml: true });
handle.refresh();
handle.dispose();

const error: SyntaxError & { selector: string; offset: number } = new SelectorError('Why', 'a', 0);

// The one type argument is the context's.
typeOf(selectAll<Document>('a', document)).is<Element[]>(true);
typeOf(selectOne<Tree>('a', tree)).is<Tag | null>(true);
typeOf(joyquery<Document>('a', document)()).is<Element | null>(true);
typeOf<ReturnType<typeof selectAll<Document>>>([]).is<Element[]>(true);
typeOf<ReturnType<typeof selectOne<Tree>>>(null).is<Tag | null>(true);
typeOf<ReturnType<typeof closest<Element>>>(null).is<Element | null>(true);
typeOf<Parameters<typeof selectAll<Document>>[0]>('').is<string>(true);
typeOf<Parameters<typeof selectOne<Tree>>[1]>(tree).is<Tree | undefined>(true);
export type ClosestInFragment = typeof closest<DocumentFragment>;
export type WithoutContext = typeof selectAll<undefined>;

const inDocument = selectAll<Document>;
typeOf(inDocument('a', document)).is<Element[]>(true);

// The functions as values, and inside generic code.
export const all: (selector: string, context: Document) => Element[] = selectAll;
export const bound: (context: Document) => unknown[] = selectAll.bind(null, 'a');
export const allOf = <C extends Context>(selector: string, context: C): ElementOf<C>[] =>
  selectAll(selector, context);
export const linksOf = <C extends Context>(context: C): ElementOf<C>[] => selectAll('a', context);
export const linkOf = <C extends object>(context: C): ElementOf<C> | null =>
  selectOne('a', context);
export const formOf = <C extends object>(field: C): ElementOf<C> | null => closest('form', field);
export const rowsOf = <C extends Context>(context: C): ResultIterator<ElementOf<C>> =>
  joyquery('tr', context);
export const typedAllOf = <C extends Context>(context: C): ElementOf<C>[] =>
  selectAll<C>('a', context);
export const named = <S extends string>(name: S): Element[] => selectAll(name, document);

// The tools.
const explanation: Explanation = explain('a', options);
const list: SelectorList = parse(stringify(explanation.ast));
const [
  {
    compounds: [{ axis, combinator, parts }],
  },
] = list.selectors;
const texts: string[] = [
  explanation.plan,
  explanation.code,
  ...explanation.warnings,
  parts[0].type,
];

const include: FilePattern = ['src/**', /\.ts$/];
const inlining: InlineOptions = { strict: true, include, exclude: 'test/**' };
const plugins: { name: string }[] = [esbuild(inlining), rollup(inlining), vite()];
webpack(inlining).apply({});

export default [error, axis, combinator, texts, plugins, FORMAT_VERSION + 1];
