import { contextNode, equalsLower, isSpace, lowerCase, type Query } from '@joyquery/core';

type Value = string | null;

export const isPresent = (value: Value): boolean => value !== null;
export const equals = (value: Value, text: string): boolean => value === text;
export const startsWith = (value: Value, text: string): boolean =>
  value !== null && value.startsWith(text);
export const endsWith = (value: Value, text: string): boolean =>
  value !== null && value.endsWith(text);
export const includes = (value: Value, text: string): boolean =>
  value !== null && value.length >= text.length && value.includes(text);
export const foldCase = (value: Value): Value => value && lowerCase(value);

/** `~=`. The token is not empty and holds no white space. */
export function hasToken(value: string | null | undefined, token: string): boolean {
  if (value == null || value.length < token.length) return false;
  if (value.length === token.length) return value === token;
  for (let at = value.indexOf(token); at >= 0; at = value.indexOf(token, at + 1)) {
    const end = at + token.length;
    const startsWord = at === 0 || isSpace(value.charCodeAt(at - 1));
    if (startsWord && (end === value.length || isSpace(value.charCodeAt(end)))) return true;
  }
  return false;
}

/** `|=` */
export function hasPrefix(value: string | null | undefined, prefix: string): boolean {
  if (value == null || !value.startsWith(prefix)) return false;
  return value.length === prefix.length || value[prefix.length] === '-';
}

/** In quirks mode, classes and ids match in any letter case. */
function inQuirksMode<N>(query: Query<N>): boolean {
  return (query.quirks ??= query.host.inQuirksMode(contextNode(query)));
}

export function hasClass<N>(query: Query<N>, value: string | null, name: string): boolean {
  if (value === null || value.length < name.length) return false;
  // A search asks for the mode once. A query about one element does best not to ask at all.
  if (query.root !== null && !inQuirksMode(query)) return hasToken(value, name);
  if (!hasToken(lowerCase(value), lowerCase(name))) return false;
  return hasToken(value, name) || inQuirksMode(query);
}

export function hasId<N>(query: Query<N>, value: string | null, id: string): boolean {
  if (value === null || value.length !== id.length) return false;
  return value === id || (inQuirksMode(query) && lowerCase(value) === lowerCase(id));
}

/** The values of the attributes of this name in a namespace: `'*'` is any, and `''` that of its prefix. */
export function attributeValues<N>(
  query: Query<N>,
  element: N,
  namespace: string,
  name: string,
): string[] {
  const { html, attributes } = query.host;
  return attributes(element, query)
    .filter(({ namespaceURI, localName, name: written }) =>
      namespace === ''
        ? written === name
        : (namespace === '*' || namespaceURI === namespace) &&
          (html ? equalsLower(localName, name) : localName === name),
    )
    .map(({ value }) => value);
}

export function someAttribute<N>(
  query: Query<N>,
  element: N,
  namespace: string,
  name: string,
  compare: (value: string, text: string) => boolean,
  text: string,
  ignoresCase: boolean,
): boolean {
  return attributeValues(query, element, namespace, name).some((value) =>
    compare(ignoresCase ? lowerCase(value) : value, text),
  );
}
