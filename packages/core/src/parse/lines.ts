import type { Location } from '../diagnostics/diagnostic.ts'

/** Offsets into a text. The end is exclusive. */
export interface Span {
  readonly start: number
  readonly end: number
}

/** The offset at which each line starts. */
export function lineStartsOf(text: string): number[] {
  const starts = [0]
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) starts.push(lineEnd.lastIndex)
  return starts
}

export function locationIn(
  path: string,
  lineStarts: readonly number[],
  { start, end }: Span,
): Location {
  const [line, endLine] = [lineAt(lineStarts, start), lineAt(lineStarts, end)]
  return {
    path,
    line: line + 1,
    column: start - lineStarts[line]! + 1,
    endLine: endLine + 1,
    endColumn: end - lineStarts[endLine]! + 1,
  }
}

function lineAt(lineStarts: readonly number[], offset: number): number {
  let [low, high] = [0, lineStarts.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (lineStarts[middle]! <= offset) low = middle
    else high = middle - 1
  }
  return low
}
