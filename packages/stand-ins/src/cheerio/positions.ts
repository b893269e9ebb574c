import type { PseudoClassToken } from '../select/read/tokens';

export interface Position {
  /** How many matches it needs in order to give `wanted` results. */
  needs(wanted: number): number;
  /** It is given no more matches than it needs. */
  pick<T>(matches: T[]): T[];
}

const everything = (): number => Infinity;
const unchanged = <T>(matches: T[]): T[] => matches;

const NOTHING: Position = { needs: () => 0, pick: unchanged };

const alternate = (parity: number): Position => ({
  needs: (wanted) => 2 * wanted - 1 + parity,
  pick: (matches) => matches.filter((_, index) => index % 2 === parity),
});

function numbered(name: string, index: number): Position {
  if (name === 'gt') return { needs: everything, pick: (matches) => matches.slice(index + 1) };
  // cheerio-select counts back from the end for `:eq(-1)`, but keeps every match for `:lt(-1)`.
  if (name === 'lt') {
    return { needs: index < 0 ? everything : (wanted) => Math.min(index, wanted), pick: unchanged };
  }
  return {
    needs: index < 0 ? everything : () => index + 1,
    pick: (matches) => (Math.abs(index) < matches.length ? [matches.at(index)!] : []),
  };
}

export function positionOf({ name, argument }: PseudoClassToken): Position | null {
  switch (name) {
    case 'first':
      return { needs: () => 1, pick: unchanged };
    case 'last':
      return { needs: everything, pick: (matches) => matches.slice(-1) };
    case 'even':
      return alternate(0);
    case 'odd':
      return alternate(1);
    case 'eq':
    case 'nth':
    case 'gt':
    case 'lt': {
      const index = parseInt(argument ?? '', 10);
      return Number.isFinite(index) ? numbered(name, index) : NOTHING;
    }
    default:
      return null;
  }
}
