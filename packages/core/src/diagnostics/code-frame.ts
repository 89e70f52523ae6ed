import { loadCodeFrame } from '@samm/host/libraries.cjs'
import type { Diagnostic } from './diagnostic.ts'
import { printable } from './printable.ts'

const WIDTH = 160
const LINES_ABOVE = 2
const LINES_BELOW = 1

let lastFile = { text: '', lines: [''] }

/** Reports are sorted by file, so a file with thousands of faults is split only once. */
function linesOf(text: string): readonly string[] {
  if (text !== lastFile.text) lastFile = { text, lines: text.split(/\r\n?|\n/) }
  return lastFile.lines
}

/** The line of a fault with its neighbours, and the token marked. */
export function drawCodeFrame(diagnostic: Diagnostic, text: string): string | undefined {
  const { line, column = 1, endLine = line, endColumn = column + 1 } = diagnostic
  if (line === undefined) return undefined
  // A very long line is shown only around the token.
  const skipped = column > WIDTH ? column - WIDTH / 2 : 0
  const clip = (whole: string): string =>
    printable(whole.slice(skipped, skipped + WIDTH)).replace(/[\u2028\u2029]/g, ' ')
  const startLine = Math.max(1, line - LINES_ABOVE)
  const shown = linesOf(text)
    .slice(startLine - 1, line + LINES_BELOW)
    .map(clip)

  const lineEnd = (shown[line - startLine]?.length ?? 0) + 1
  const tokenEnd = endLine === line ? Math.min(endColumn - skipped, lineEnd) : lineEnd
  const start = { line, column: column - skipped }
  const end = { line, column: Math.max(start.column + 1, tokenEnd) }
  const options = { startLine, linesAbove: LINES_ABOVE, linesBelow: LINES_BELOW }
  return loadCodeFrame().codeFrameColumns(shown.join('\n'), { start, end }, options)
}
