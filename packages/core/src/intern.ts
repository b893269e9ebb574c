/**
 * The same text as a property key, of which the engine keeps one copy. It compares by address, and
 * unlike a slice it does not keep alive the text that it was cut from.
 */
export const interned = (text: string): string => Object.keys({ __proto__: null, [text]: 0 })[0];
