import { nameColumn } from './name-table';
import type { Rows } from './rows';

/** The rows from `start` up to `end` of one of several sources. */
export interface Piece {
  readonly source: number;
  readonly start: number;
  end: number;
}

/** They are spread into one call, so they must fit the stack. */
export const MAX_PIECES = 4096;

const lengthOf = (pieces: readonly Piece[]): number =>
  pieces.reduce((sum, { start, end }) => sum + end - start, 0);

/** `slice` and `concat` copy memory, several times as fast as a loop. */
function joinObjects<T>(pieces: readonly Piece[], columns: readonly (readonly T[])[]): T[] {
  const parts = pieces.map(({ source, start, end }) => columns[source].slice(start, end));
  return ([] as T[]).concat(...parts);
}

export function joinNumbers<Column extends Uint16Array | Int32Array>(
  pieces: readonly Piece[],
  columns: readonly Column[],
  joined: Column,
): Column {
  let length = 0;
  for (const { source, start, end } of pieces) {
    joined.set(columns[source].subarray(start, end), length);
    length += end - start;
  }
  return joined;
}

function joinStarts(pieces: readonly Piece[], columns: readonly Int32Array[]): Int32Array {
  const joined = new Int32Array(lengthOf(pieces) + 1);
  let length = 0;
  for (const { source, start, end } of pieces) {
    const column = columns[source];
    const shift = joined[length] - column[start];
    for (let at = start + 1; at <= end; at++) joined[++length] = column[at] + shift;
  }
  return joined;
}

/** The sources must share their tables of names. */
export function joinRows<N>(pieces: readonly Piece[], sources: readonly Rows<N>[]): Rows<N> {
  const [first] = sources;
  const columns = <K extends keyof Rows<N>>(key: K): Rows<N>[K][] =>
    sources.map((rows) => rows[key]);

  function joinNames(parts: readonly Piece[], key: 'elementNames' | 'attributeNames') {
    const joined = nameColumn(first[key].table, lengthOf(parts));
    const ids = columns(key).map((column) => column.ids);
    joinNumbers(parts, ids, joined.ids);
    return joined;
  }

  const starts = columns('attributeStarts');
  const attributePieces = pieces.map(({ source, start, end }) => ({
    source,
    start: starts[source][start],
    end: starts[source][end],
  }));
  const nodes = joinObjects(pieces, columns('nodes'));
  const arePublic = first.publicNodes === first.nodes;
  return {
    nodes,
    publicNodes: arePublic ? (nodes as object[]) : joinObjects(pieces, columns('publicNodes')),
    marks: joinObjects(pieces, columns('marks')),
    elementNames: joinNames(pieces, 'elementNames'),
    attributeStarts: joinStarts(pieces, starts),
    attributeNames: joinNames(attributePieces, 'attributeNames'),
    attributeCells: joinObjects(attributePieces, columns('attributeCells')),
  };
}
