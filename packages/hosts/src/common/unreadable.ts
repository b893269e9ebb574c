/** Refuses a tree that would give wrong answers. */
export function unreadable(reason: string): never {
  throw new TypeError(`This tree cannot be read by joyquery: ${reason}`);
}
