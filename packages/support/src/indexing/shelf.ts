// Where automatic indexes are kept. The collector may take them away, since an outdated one holds
// nodes that may have moved to other documents.

/** A `WeakRef` to each index would not do: it keeps its target until the script yields. */
let shelf: WeakRef<WeakMap<object, unknown>> | undefined;

export function shelve(owner: object, index: unknown): void {
  const indexes = shelf?.deref() ?? new WeakMap<object, unknown>();
  shelf = new WeakRef(indexes.set(owner, index));
}

export function shelved(owner: object): unknown {
  return shelf?.deref()?.get(owner);
}

export function unshelve(owner: object): void {
  shelf?.deref()?.delete(owner);
}
