export type Undo = () => void;

/** Undoes them in reverse order, once. */
export function undoAll(undos: Undo[]): Undo {
  return () => {
    while (undos.length > 0) undos.pop()!();
  };
}

/**
 * Gives `target` its own value or getter for `key`. Undoing leaves alone whatever has replaced that
 * since, such as a spy, so a replacement must stay harmless after it has been undone.
 */
export function override(
  target: object,
  key: PropertyKey,
  replacement: { value: unknown } | { get: () => unknown },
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
