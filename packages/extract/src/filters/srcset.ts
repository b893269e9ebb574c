// HTML's `srcset`: URLs, each with a width (`640w`) or a density (`2x`; by default `1x`).

/** A URL may hold commas. It ends at white space, and commas just before that end the candidate. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:,+|((?:[^,(]|\([^)]*\)?)*))/g;
const WIDTH = /^(\d+)w(?:\s+\d+h)?$/;
const DENSITY = /^((?:\d*\.)?\d+(?:e[-+]?\d+)?)x$/i;

/** The first of the widest, or else of the densest. Those with a bad descriptor are passed over. */
export function largestCandidate(srcset: string): string | null {
  let best: { url: string | null; width: number; density: number } = {
    url: null,
    width: 0,
    density: 0,
  };
  for (const [, url, written = ''] of srcset.matchAll(CANDIDATE)) {
    const descriptor = written.trim() || '1x';
    const width = Number(WIDTH.exec(descriptor)?.[1] ?? 0);
    const density = Number(DENSITY.exec(descriptor)?.[1] ?? 0);
    if ((width - best.width || density - best.density) > 0) best = { url, width, density };
  }
  return best.url;
}
