// A consumer with neither the DOM lib nor Node's types.

import joyquery, { compile, index, selectAll, SelectorError } from 'joyquery';
import type { CompiledSelector, Options, ResultIterator } from 'joyquery';
import { explain, parse, stringify } from 'joyquery/debug';
import { extractFrom, load, type ReadDocument } from 'joyquery/read';
import * as support from 'joyquery/support';
import { select, type XPathValue } from 'joyquery/xpath';
import { typeOf } from './assert.js';

const tree = {};
const options: Options = { dialect: 'css', namespaces: { svg: 'urn:svg' }, emulate: true };

typeOf(joyquery('p', tree)).is<ResultIterator<object>>(true);
typeOf(selectAll('p', tree, options)[0]).is<object>(true);
typeOf(compile('p')).is<CompiledSelector>(true);
typeOf(compile('p')).is<support.CompiledSelector>(true);
typeOf(joyquery.cache.hits).is<number>(true);
typeOf(stringify(parse('p'))).is<string>(true);
typeOf(explain('p', options).code).is<string>(true);
typeOf(select('//p', tree)).is<XPathValue<object>>(true);
typeOf(load(new Uint8Array())).is<Promise<ReadDocument>>(true);
typeOf(extractFrom('p', { id: '@id' }, '')).is<
  AsyncGenerator<{ id: string | null }, void, undefined>
>(true);
index(tree).refresh();
joyquery.SETTINGS.compiler_cache_max = 16;
joyquery.FUNCTIONS['kind.raw_argument'] = true;

export const offsetOf = (error: unknown): number | null =>
  error instanceof SelectorError ? error.offset : null;
export const selectorOf = (error: SelectorError): string => error.selector;

// @ts-expect-error There is no such dialect.
selectAll('p', tree, { dialect: 'xpath' });
// @ts-expect-error Markup is no context.
joyquery('p', '<p></p>');
// @ts-expect-error The assertion itself refuses `any`.
typeOf(JSON.parse('')).is<object>(true);
