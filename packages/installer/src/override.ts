export type Undo = () => void;

/** A method, getter or setter. */
export type Member = (this: object, ...args: unknown[]) => unknown;

/** Undoes them in reverse order, once. */
export function undoAll(undos: Undo[]): Undo {
  return () => {
    while (undos.length > 0) undos.pop()!();
  };
}

/**
 * Gives `target` its own value or accessors for `key`. Undoing leaves alone whatever has replaced that
 * since, such as a spy, so a replacement must stay harmless after it has been undone.
 */
export function override(
  target: object,
  key: PropertyKey,
  replacement: { value: unknown } | { get: Member; set?: Member },
): Undo {
  const before = Object.getOwnPropertyDescriptor(target, key);
  const writable = 'value' in replacement && { writable: true };
  Object.defineProperty(target, key, { configurable: true, ...writable, ...replacement });
  const ours = Object.getOwnPropertyDescriptor(target, key)!;
  return () => {
    const now = Object.getOwnPropertyDescriptor(target, key);
    if (now?.value !== ours.value || now?.get !== ours.get) return;
    if (before) Object.defineProperty(target, key, before);
    else Reflect.deleteProperty(target, key);
  };
}

/** Registered, since the wrapper may come from another copy of joyquery. */
const ORIGINAL = Symbol.for('joyquery.original');

/** What `wrapMembers` has wrapped. */
export const unwrapped = (member: Member & { [ORIGINAL]?: Member }): Member =>
  member[ORIGINAL] ?? member;

/** Wraps those of the named methods and accessors that are `target`'s own. */
export function wrapMembers<Name extends PropertyKey>(
  target: object,
  names: readonly Name[],
  wrap: (original: Member, name: Name) => Member,
): Undo[] {
  return names
    .filter((name) => Object.hasOwn(target, name))
    .map((name) => {
      const { get, set, value } = Object.getOwnPropertyDescriptor(target, name)!;
      const wrapped = (original: Member) =>
        Object.defineProperties(wrap(original, name), {
          name: { value: original.name },
          length: { value: original.length },
          [ORIGINAL]: { value: original },
        });
      if (!get) return override(target, name, { value: wrapped(value) });
      return override(target, name, { get: wrapped(get), ...(set && { set: wrapped(set) }) });
    });
}
