/** The first place in the ascending `list` whose number is at least `number`. */
export function lowerBound(list: Int32Array, number: number): number {
  let low = 0;
  for (let high = list.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (list[middle] < number) low = middle + 1;
    else high = middle;
  }
  return low;
}
