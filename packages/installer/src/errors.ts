// What the installed members throw: the window's own classes, with a message that names joyquery.

export type Realm = Partial<typeof globalThis> | null;

/** A terminal would obey them. */
export const withoutControls = (text: string): string =>
  text.replace(/\p{Cc}/gu, (control) => `\\${control.charCodeAt(0).toString(16)} `);

/** Not `instanceof`: the engine may belong to another copy of joyquery. */
export const isSelectorError = (error: unknown): error is Error =>
  (error as Error | null)?.name === 'SelectorError';

const failure = (member: string, reason: string) =>
  `Failed to execute '${member}' (joyquery): ${reason}`;

export function typeError(realm: Realm, member: string, reason: string): Error {
  return new (realm?.TypeError ?? TypeError)(failure(member, reason));
}

export function domException(realm: Realm, name: string, member: string, reason: string): Error {
  const message = failure(member, reason);
  if (realm?.DOMException) return new realm.DOMException(message, name);
  return name === 'SyntaxError' ? new SyntaxError(message) : new DOMException(message, name);
}

export function requireArguments(realm: Realm, member: string, given: number, count: number) {
  if (given >= count) return;
  const needed = count === 1 ? '1 argument' : `${count} arguments`;
  throw typeError(realm, member, `${needed} required, but only ${given} present.`);
}

/** Web IDL's conversion to `DOMString`. */
export function stringFrom(realm: Realm, member: string, value: unknown): string {
  if (typeof value === 'symbol') throw typeError(realm, member, 'a Symbol is no string.');
  return String(value);
}
