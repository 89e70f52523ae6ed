import type { Location } from '@samm/core/diagnostics/diagnostic.ts'
import { skip } from '@samm/core/parse/lines.ts'
import type { TurtleTree } from '@samm/core/parse/syntax.ts'
import type { Position, Range } from 'vscode-languageserver'
import type { TextDocument } from 'vscode-languageserver-textdocument'

// The compiler and the protocol agree on line ends, and both count UTF-16 code units. But the
// compiler drops a byte order mark, which some editors send as the first character of the text.

export const startsWithMark = (document: TextDocument | undefined): boolean =>
  document?.getText().startsWith('\uFEFF') ?? false

function toPosition(line: number, column: number, hasMark: boolean): Position {
  const shift = hasMark && line === 1 ? 1 : 0
  return { line: line - 1, character: column - 1 + shift }
}

/** What has no line is put at the start of its file. */
export function toRange(location: Partial<Location>, hasMark: boolean): Range {
  const { line = 1, column = 1, endLine = line, endColumn = column } = location
  return { start: toPosition(line, column, hasMark), end: toPosition(endLine, endColumn, hasMark) }
}

/** A position beyond the end of its line, or of the text, means that end. */
export function toOffset(tree: TurtleTree, position: Position, hasMark: boolean): number {
  const { text, lineStarts } = tree
  const lineStart = lineStarts[position.line] ?? text.length
  const shift = hasMark && position.line === 0 ? 1 : 0
  const column = Math.max(position.character - shift, 0)
  return Math.min(lineStart + column, skip(/[^\r\n]*/y, text, lineStart))
}
