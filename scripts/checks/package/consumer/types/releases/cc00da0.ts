// What release cc00da0 added, in a program that compiles against it, and so must against every later
// one. Add to it only what that release accepts, and take nothing out.

import { load } from 'cheerio';
import type { AnyNode, Document as Tree, Element as Tag } from 'domhandler';
import { closest, extract, extractTable, joyquery, selectAll, selectOne } from 'joyquery';
import type {
  Dialect,
  Extracted,
  ExtractOptions,
  Field,
  ResultIterator,
  Shape,
  TableRow,
} from 'joyquery';
import * as cheerioSelect from 'joyquery/cheerio-select';
import cssSelect, {
  compile,
  is,
  type Adapter,
  type CompiledQuery,
  type Options,
  type Query,
} from 'joyquery/css-select';
import { explain } from 'joyquery/debug';
import { install, type InstallOptions } from 'joyquery/install';
import 'joyquery/register';
import 'joyquery/setup';
import { typeOf } from '../assert.js';

type Identical<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

declare const tree: Tree;
const $ = load('');

// A bare tag name narrows the result, to just that type.
const items = selectAll('li', document);
typeOf(items[0].value).is<number>(true);
typeOf<Identical<typeof items, HTMLLIElement[]>>(true);
typeOf(selectOne('a', document)?.href).is<string | undefined>(true);
typeOf(selectOne('circle')).is<SVGCircleElement | null>(true);
typeOf(closest('form', document.body)).is<HTMLFormElement | null>(true);
typeOf(joyquery('td', document)).is<ResultIterator<HTMLTableCellElement>>(true);
typeOf(selectAll<Document, 'a'>('a', document)).is<HTMLAnchorElement[]>(true);
typeOf(selectOne('a') ?? selectOne('p')).is<HTMLAnchorElement | HTMLParagraphElement | null>(true);

// @ts-expect-error A paragraph is no link.
export const link: HTMLAnchorElement | null = selectOne('p', document);

// The caller may name the element type.
typeOf(selectAll<HTMLAnchorElement>('.x', document)).is<HTMLAnchorElement[]>(true);
typeOf(selectAll<HTMLElement>('.x', document.body)).is<HTMLElement[]>(true);
typeOf(selectOne<HTMLInputElement | SVGElement>('.x')).is<HTMLInputElement | SVGElement | null>(
  true,
);
typeOf(closest<HTMLFormElement>('.x', document.body)).is<HTMLFormElement | null>(true);
typeOf(selectOne<Tag>('a', tree)).is<Tag | null>(true);
selectAll<HTMLInputElement>(':filled', document, {
  functions: {
    filled() {
      return this.node.value;
    },
  },
});
const inputs = selectAll<HTMLInputElement>;
typeOf(inputs('.x', document)).is<HTMLInputElement[]>(true);

// Lists as contexts, and the third dialect.
const dialect: Dialect = 'jquery';
typeOf(selectAll('+ p', document.querySelectorAll('h2'), { dialect })).is<Element[]>(true);
typeOf(selectAll('+ p', [document.body])).is<Element[]>(true);
typeOf(selectAll('p', $)[0].attribs.id + selectAll('b', $('p'))[0].attribs.id).is<string>(true);
typeOf(explain('p:first', { dialect }).ast.selectors[0].compounds.length).is<number>(true);

// Records.
const price: Field = { selector: '.price', value: (element) => Number(element.textContent) };
const anyShape: Shape = { price, prices: [price] };
const shape = {
  title: 'h1',
  cards: [{ selector: '.card', value: { url: 'a@href', tags: ['.tag'] } }],
} as const satisfies Shape;
const reading: ExtractOptions = { base: new URL('https://example.com/'), dialect };
const record: Extracted<typeof shape> = extract(shape, document, reading);
typeOf(record).is<{ title: string | null; cards: { url: string | null; tags: string[] }[] }>(true);
typeOf(extract({ size: { selector: 'ul', value: (list) => list.children.length } }, $).size).is<
  number | null
>(true);
typeOf(extract({ url: { selector: 'a', value: 'href' } }, tree).url).is<string | null>(true);
typeOf(extract({ title: 'h1' as string }).title).is<string | null>(true);
extract(anyShape);

let rows = extractTable($('table'), { base: 'https://example.com/' });
rows = rows.filter((row: TableRow) => row.Name !== null);
typeOf(rows[0].Name).is<string | null>(true);
export const plainRows: Record<string, string | null>[] = rows;

// In place of other engines.
const installing: InstallOptions = { extensions: true };
typeOf(install(window, installing)).is<() => void>(true);

declare const adapter: Adapter<AnyNode, Tag>;
const selecting: Options<AnyNode, Tag> = {
  adapter,
  xmlMode: true,
  pseudos: { mine: (tag) => tag.name === 'a' },
};
const compiled: CompiledQuery<AnyNode> = compile('a', selecting);
const query: Query<Tag> = compiled;
const tags = cssSelect(query, tree, selecting);
typeOf(tags).is<Tag[]>(true);
typeOf(is(tags[0], 'a', selecting)).is<boolean>(true);
typeOf(cheerioSelect.select('a:first', tree)).is<Tag[]>(true);
typeOf(cheerioSelect.filter('a', tags, { root: tree })).is<Tag[]>(true);
typeOf(cheerioSelect.is(tags[0], 'a') && cheerioSelect.some(tags, 'a')).is<boolean>(true);
