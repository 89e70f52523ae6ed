/** The first and the last code point. */
export type Range = readonly [first: number, last: number]

const LAST_CODE_POINT = 0x10ffff

export const codeOf = (character: string): number => character.codePointAt(0) ?? 0

/** Reads ranges as they stand in a class, without escapes: `0-9a-f_`. */
export function parseRanges(text: string): Range[] {
  const matches = [...text.matchAll(/(.)(?:-(.))?/gsu)]
  return matches.map(([, first = '', last = first]) => [codeOf(first), codeOf(last)])
}

/** Sorted, with none that touch. */
export function merge(ranges: readonly Range[]): Range[] {
  const merged: [number, number][] = []
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1)
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last)
    else merged.push([first, last])
  }
  return merged
}

export function complement(ranges: readonly Range[]): Range[] {
  const gaps: Range[] = []
  let next = 0
  for (const [first, last] of merge(ranges)) {
    if (first > next) gaps.push([next, first - 1])
    next = last + 1
  }
  if (next <= LAST_CODE_POINT) gaps.push([next, LAST_CODE_POINT])
  return gaps
}

export const intersect = (a: readonly Range[], b: readonly Range[]): Range[] =>
  complement([...complement(a), ...complement(b)])

/** No letter after this one has a case. */
const LAST_CASED = 0x1e943
const LAST_ASCII = 0x7f

/** A range, with the other case of each of its letters. Java looks beyond ASCII only if asked. */
export function withBothCases(range: Range, beyondAscii: boolean): Range[] {
  const limit = beyondAscii ? LAST_CASED : LAST_ASCII
  const ranges = [range]
  for (let code = range[0]; code <= Math.min(range[1], limit); code++) {
    const letter = String.fromCodePoint(code)
    for (const other of [letter.toLowerCase(), letter.toUpperCase()]) {
      // The capital of ß has two letters, and so cannot stand in a class.
      if (other !== letter && [...other].length === 1) ranges.push([codeOf(other), codeOf(other)])
    }
  }
  return merge(ranges)
}
