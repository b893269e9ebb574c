/** Seeded choices. One case makes thousands, which is too many for fast-check's arbitraries. */
export function createRandom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  function below(count) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % count;
  }
  return {
    below,
    chance: (percent) => below(100) < percent,
    pick: (choices) => choices[below(choices.length)],
    some: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make),
  };
}
