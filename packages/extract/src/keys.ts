/** Gives a repeated key `_2`, `_3` and so on, passing over those that are taken. */
export function distinctKeys(keys: readonly string[]): string[] {
  const taken = new Set(keys);
  const counts = new Map<string, number>();
  return keys.map((key) => {
    let count = (counts.get(key) ?? 0) + 1;
    while (count > 1 && taken.has(`${key}_${count}`)) count++;
    counts.set(key, count);
    return count === 1 ? key : `${key}_${count}`;
  });
}

/** As `record[key] = value`, which for `__proto__` would set the prototype. */
export function setKey<T>(record: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') record[key] = value;
  else
    Object.defineProperty(record, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

export function recordOf<T>(keys: readonly string[], values: readonly T[]): Record<string, T> {
  const record = {};
  for (let place = 0; place < keys.length; place++) setKey(record, keys[place], values[place]);
  return record;
}
