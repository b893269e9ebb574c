import { createReadStream } from 'node:fs';
import { extract, extractTable, selectAll, selectOne, type Extracted, type Shape } from 'joyquery';
import { extractFrom, load, selectFrom } from 'joyquery/read';
import type { LoadOptions, ReadDocument, ReadElement, Source } from 'joyquery/read';
import { select1 } from 'joyquery/xpath';
import { typeOf } from './assert.js';

declare const response: Response;

export const sources: Source[] = [
  '<p>',
  Buffer.from('<p>'),
  new ArrayBuffer(0),
  new Blob([]),
  response,
  response.body!,
  createReadStream('feed.xml'),
  process.stdin,
  new URL('file:///feed.xml'),
];

const options: LoadOptions = {
  xml: true,
  encoding: 'koi8-r',
  base: new URL('https://example.com/'),
  strict: false,
  onWarning: ({ message, line }) => console.warn(message, line),
};

export async function whole(): Promise<void> {
  const page = await load(response, options);
  typeOf(page).is<ReadDocument>(true);
  // The tree is read-only, so a tag name does not narrow to one of the DOM's elements.
  typeOf(selectAll('a', page)).is<ReadElement[]>(true);
  typeOf(selectOne('b', page.documentElement.children)?.innerHTML).is<string | undefined>(true);
  typeOf(extract({ tag: { selector: 'a', value: (a) => a } }, page).tag).is<ReadElement | null>(
    true,
  );
  typeOf(extractTable(selectOne('table', page)!).columns).is<string[] | undefined>(true);
  const node = select1('//a', page);
  if (typeof node === 'object') typeOf(node.nodeType + 1).is<number>(true);

  // @ts-expect-error The tree cannot be changed.
  page.documentElement.remove();
  // @ts-expect-error A response must be awaited first.
  await load(fetch('https://example.com/'));
}

const shared = { title: 'title', tags: ['category'] } as const satisfies Shape<ReadElement>;

export async function streamed({ signal }: AbortController): Promise<void> {
  for await (const item of selectFrom('channel > item', response, { signal, dialect: 'css' })) {
    typeOf(item).is<ReadElement>(true);
  }
  for await (const record of extractFrom('item', shared, response, { locale: 'de' })) {
    typeOf(record).is<Extracted<typeof shared>>(true);
  }
  for await (const record of extractFrom(
    'item',
    {
      price: 'price | number',
      size: { selector: 'tags', value: (tags) => tags.children.length },
      date: { selector: 'pubDate', transform: (text) => new Date(text) },
    },
    response,
  )) {
    typeOf(record).is<{ price: number | null; size: number | null; date: Date | null }>(true);
  }
}
