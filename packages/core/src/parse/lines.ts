import { countLeading } from '../common/search.ts'
import type { Location } from '../diagnostics/diagnostic.ts'

/** Offsets into a text. The end is exclusive. */
export interface Span {
  readonly start: number
  readonly end: number
}

/** The offset at which each line starts. */
export function lineStartsOf(text: string): number[] {
  const starts = [0]
  const lineEnd = /\r\n?|\n/g
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex)
  return starts
}

export function locationIn(
  path: string,
  lineStarts: readonly number[],
  { start, end }: Span,
): Location {
  const line = lineAt(lineStarts, start)
  const endLine = lineAt(lineStarts, end)
  const column = start - startOfLine(lineStarts, line) + 1
  const endColumn = end - startOfLine(lineStarts, endLine) + 1
  return { path, line, column, endLine, endColumn }
}

/** Lines count from 1. */
export const lineAt = (lineStarts: readonly number[], offset: number): number =>
  countLeading(lineStarts, (start) => start <= offset)

export const startOfLine = (lineStarts: readonly number[], line: number): number =>
  lineStarts[line - 1] ?? 0

/** The offset after what a sticky pattern matches at `offset`. */
export function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset
  return pattern.test(text) ? pattern.lastIndex : offset
}
