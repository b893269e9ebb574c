// Custom pseudo-classes for `joyquery --functions examples/functions.mjs`.

/** `:longer-than(10)` */
export function longer_than(length) {
  return this.node.textContent.length > length;
}

/** `:external` */
export function external() {
  return /^https?:/.test(this.node.getAttribute('href') ?? '');
}
