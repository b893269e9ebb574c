import { DOMParser, type Node as XmlNode } from '@xmldom/xmldom';
import { load } from 'cheerio';
import { explain } from 'joyquery/debug';
import xpath, { select, select1, useNamespaces } from 'joyquery/xpath';
import type { XPathOptions, XPathValue } from 'joyquery/xpath';
import { typeOf } from './assert.js';

type First<N> = N | string | number | boolean | undefined;

const options: XPathOptions = {
  namespaces: { atom: 'urn:atom' },
  variables: { label: 'Price', limit: 2, root: document },
  functions: { upper: (text: string) => text.toUpperCase() },
  xml: false,
};

typeOf(select('//a')).is<XPathValue<Node>>(true);
typeOf(select('//a', document.body, options)).is<Node[] | string | number | boolean>(true);
typeOf(select('//a', document, true)).is<First<Node>>(true);
typeOf(select1('//a', document, options)).is<First<Node>>(true);
typeOf(useNamespaces({ atom: 'urn:atom' })('//atom:id', document)).is<XPathValue<Node>>(true);
typeOf(xpath.select).is<typeof select>(true);
typeOf(explain('//a', { dialect: 'xpath' }).plan).is<string>(true);

// Nodes have the type of the context's library.
const feed = new DOMParser().parseFromString('<a/>', 'text/xml');
typeOf(select('//a', feed)).is<XPathValue<XmlNode>>(true);
const found = select1('//a/@href', load(''));
if (typeof found === 'object' && 'ownerElement' in found) {
  typeOf(found.value + found.ownerElement.attribs.id).is<string>(true);
}

// @ts-expect-error Markup is no context.
select('//a', '<a/>');
// @ts-expect-error There is no such option.
select('//a', document, { variable: {} });
