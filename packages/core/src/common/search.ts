/** How many of the first members pass a test, in a list where those come before all others. */
export function countLeading<T>(sorted: readonly T[], test: (member: T) => boolean): number {
  let low = 0
  let high = sorted.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (test(sorted[middle] as T)) low = middle + 1
    else high = middle
  }
  return low
}
