function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let line = 0; line < from.length; line++) {
    const above = row;
    row = [line + 1];
    for (let column = 0; column < to.length; column++) {
      const replacement = above[column] + (from[line] === to[column] ? 0 : 1);
      row.push(Math.min(replacement, row[column] + 1, above[column + 1] + 1));
    }
  }
  return row[to.length];
}

/** The known name nearest to a misspelt one, if two edits at most make it, and leave most of it. */
export function suggestion(name: string, known: readonly string[]): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.min(3, name.length / 2);
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= bestDistance) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}
