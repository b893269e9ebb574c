import { load } from 'cheerio';
import type { AnyNode, Element } from 'domhandler';
import { parseDocument } from 'htmlparser2';
import { filter, is, select, some } from 'joyquery/cheerio-select';
import selectAll, { compile, selectOne, type Adapter, type Options } from 'joyquery/css-select';
import 'joyquery/register';

const document = parseDocument('<p>');
const options: Options<AnyNode, Element> = {
  pseudos: { named: ({ name }, text) => name === text },
};
export const all: Element[] = selectAll('p', document, options);
export const one: Element | null = selectOne(compile<AnyNode, Element>('p'), all, options);

interface Entry {
  path: string;
}
declare const adapter: Adapter<Entry, Entry>;
export const path: string = selectAll('file', { path: '/' }, { adapter })[0].path;

export const found: Element[] = select('p:first', document, { root: document }, 1);
export const kept: Element[] = filter('p', document.children);
export const answers: boolean[] = [
  is(found[0], 'p'),
  some(found, ({ attribs }) => 'id' in attribs),
];
const $ = load('<p>');
$(select((element) => element.name === 'p', $.root()[0])).text();

// @ts-expect-error A selector is a string or a predicate.
selectAll(1, document);
