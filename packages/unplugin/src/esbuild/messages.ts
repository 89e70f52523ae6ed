import { relative } from 'node:path'
import { tryRead } from '@samm/compiler/disk.ts'
import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { decode } from '@samm/core/parse/decode.ts'
import type { OnStartResult, PartialMessage } from 'esbuild'
import type { Bridge } from '../bridge.ts'

/** esbuild draws the code frame from this. Its columns are bytes, from 0. */
function readLocation(diagnostic: Diagnostic, root: string): PartialMessage['location'] {
  const { path, line, column = 1, endLine = line, endColumn = column } = diagnostic
  if (!path || !line) return undefined
  const bytes = tryRead(path)
  const lineText = bytes && decode(bytes).text.split(/\r\n?|\n/)[line - 1]
  if (lineText === undefined) return undefined

  const before = lineText.slice(0, column - 1)
  const marked = lineText.slice(column - 1, endLine === line ? endColumn - 1 : undefined)
  return {
    file: relative(root, path),
    line,
    lineText,
    column: Buffer.byteLength(before),
    length: Buffer.byteLength(marked),
  }
}

function messageOf(diagnostic: Diagnostic, { root, reporter }: Bridge): PartialMessage {
  const location = readLocation(diagnostic, root)
  // A file in a zip keeps our own frame.
  if (!location) return { text: reporter.describe(diagnostic) }
  const { code, message, hint } = diagnostic
  return { text: `${code}: ${message}`, location, notes: hint ? [{ text: hint }] : [] }
}

/** Errors are returned, never thrown: a throw would lose the watch list. */
export function messagesOf(diagnostics: readonly Diagnostic[], bridge: Bridge): OnStartResult {
  const unseen = bridge.reporter.takeUnseen(diagnostics)
  return {
    errors: unseen.filter(isError).map((each) => messageOf(each, bridge)),
    warnings: unseen.filter((each) => !isError(each)).map((each) => messageOf(each, bridge)),
  }
}
