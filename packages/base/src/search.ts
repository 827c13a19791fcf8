/** The index of the last of `count` rising keys that is at most `target`, or 0. */
export function lastAtOrBefore(count: number, keyAt: (index: number) => number, target: number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyAt(middle) <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}
