import { equalsLower, nearest, shadowIncludingParent, type Query } from '@joyquery/core';

export const isUrlAttribute = (name: string): boolean =>
  name === 'href' || name === 'src' || name === 'action' || name === 'poster';

/** The DOM's properties that a field may name as if they were attributes, as in cheerio. */
const PROPERTIES = ['innerHTML', 'outerHTML', 'textContent', 'innerText', 'tagName'] as const;

export type Property = (typeof PROPERTIES)[number];

export const isProperty = (name: string): name is Property => PROPERTIES.includes(name as Property);

/** By its name as written, with any prefix. In HTML, `name` is in lower case. */
export function attributeOf<N>(query: Query<N>, element: N, name: string): string | null {
  const { html, attribute, attributes } = query.host;
  const value = attribute(element, name);
  if (value !== null || !(name.includes(':') || name === 'xmlns')) return value;
  const inNamespace = attributes(element, query).find((one) =>
    html ? equalsLower(one.name, name) : one.name === name,
  );
  return inNamespace?.value ?? null;
}

const ownLanguage = <N>(element: N, query: Query<N>): string | null =>
  attributeOf(query, element, 'xml:lang') ?? query.host.attribute(element, 'lang');

const hasLanguage = <N>(element: N, query: Query<N>): boolean =>
  ownLanguage(element, query) !== null;

/** Unlike `:lang()`, this takes a plain `lang` in any vocabulary, as data files write it. */
export function nearestLanguage<N>(query: Query<N>, element: N): string | null {
  const declaring = nearest(query, element, shadowIncludingParent, hasLanguage);
  return declaring === null ? null : ownLanguage(declaring, query);
}
