/** Property keys are interned, and so compare with the literals of emitted code by address. */
const interned = (text: string): string => Object.keys({ [text]: 0 })[0];

/** Numbers the names of a tree as they are written, so that each is normalised only once. */
export class NameTable {
  /** The normal form of each, by its number. */
  readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();

  constructor(private readonly normalise: (written: string) => string) {}

  numberOf(written: string): number {
    let number = this.numbers.get(written);
    if (number === undefined) {
      number = this.names.push(interned(this.normalise(written))) - 1;
      this.numbers.set(written, number);
    }
    return number;
  }
}

/** A name for each of a list of things: thing `i` is called `names[ids[i]]`. */
export interface NameColumn {
  readonly table: NameTable;
  readonly names: readonly string[];
  readonly ids: Uint16Array | Int32Array;
}

/** Takes the ids, or how many to make room for. */
export function nameColumn(table: NameTable, ids: ArrayLike<number> | number): NameColumn {
  const { names } = table;
  const Ids = names.length <= 2 ** 16 ? Uint16Array : Int32Array;
  return { table, names, ids: new Ids(ids as number) };
}
