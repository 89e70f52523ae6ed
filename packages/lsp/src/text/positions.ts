import type { Location } from '@samm/core/diagnostics/diagnostic.ts'
import type { Position, Range } from 'vscode-languageserver'

// The compiler and the protocol agree on line ends, and both count UTF-16 code units. But the
// compiler drops a byte order mark, which some editors send as the first character of the text.

export const startsWithMark = (editorText = ''): boolean => editorText.startsWith('\uFEFF')

function toPosition(line: number, column: number, hasMark: boolean): Position {
  const shift = hasMark && line === 1 ? 1 : 0
  return { line: line - 1, character: column - 1 + shift }
}

/** What has no line is put at the start of its file. */
export function toRange(location: Partial<Location>, hasMark: boolean): Range {
  const { line = 1, column = 1, endLine = line, endColumn = column } = location
  return { start: toPosition(line, column, hasMark), end: toPosition(endLine, endColumn, hasMark) }
}
