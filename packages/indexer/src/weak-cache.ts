/**
 * Holds an automatic index until the collector takes it away, since an outdated one holds nodes that
 * may have moved to other documents.
 */
export class WeakCache<T> {
  /** A `WeakRef` keeps its target until the script yields. The map lets go with the cache. */
  private holder?: WeakRef<WeakMap<object, T | undefined>>;

  get(): T | undefined {
    return this.holder?.deref()?.get(this);
  }

  set(value: T | undefined): void {
    let map = this.holder?.deref();
    if (map === undefined) this.holder = new WeakRef((map = new WeakMap()));
    map.set(this, value);
  }
}
