import { relative } from 'node:path'
import { tryRead } from '@samm/compiler/disk.ts'
import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { decode } from '@samm/core/parse/decode.ts'
import type { OnStartResult, PartialMessage } from 'esbuild'
import type { Bridge } from '../bridge.ts'

/** esbuild draws the code frame from a location, whose columns are bytes from 0. A file in a zip keeps our own frame. */
function messageOf(diagnostic: Diagnostic, { root, reporter }: Bridge): PartialMessage {
  const {
    path,
    line,
    column = 1,
    endLine = line,
    endColumn = column,
    code,
    message,
    hint,
  } = diagnostic
  const bytes = path && line ? tryRead(path) : undefined
  const lineText = bytes && decode(bytes).text.split(/\r\n?|\n/)[line! - 1]
  if (!path || lineText === undefined) return { text: reporter.describe(diagnostic) }

  const marked = lineText.slice(column - 1, endLine === line ? endColumn - 1 : undefined)
  const location = {
    file: relative(root, path),
    line,
    lineText,
    column: Buffer.byteLength(lineText.slice(0, column - 1)),
    length: Buffer.byteLength(marked),
  }
  return { text: `${code}: ${message}`, location, notes: hint ? [{ text: hint }] : [] }
}

/** Errors are returned, never thrown: a throw would lose the watch list. */
export function messagesOf(diagnostics: readonly Diagnostic[], bridge: Bridge): OnStartResult {
  const unseen = bridge.reporter.unseen(diagnostics)
  return {
    errors: unseen.filter(isError).map((each) => messageOf(each, bridge)),
    warnings: unseen.filter((each) => !isError(each)).map((each) => messageOf(each, bridge)),
  }
}
