import { invalidArgument, isContent } from '../diagnostics/arguments.ts'
import { diagnostic } from '../diagnostics/diagnostic.ts'
import { isRecord } from '../diagnostics/option-checks.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import { decodeFile } from '../parse/decode.ts'
import type { TurtleTree } from '../parse/syntax.ts'
import { parseTurtle } from '../parse/turtle.ts'
import { LIMITS } from '../vocabulary/limits.ts'

/** Turtle as text or bytes, with or without a path for diagnostics to name. */
export type TurtleSource =
  string | Uint8Array | { readonly path: string; readonly content: string | Uint8Array }

export function parseSource(
  source: TurtleSource,
): Result<{ readonly tree: TurtleTree; readonly path: string }> {
  if (!isContent(source) && !(isRecord(source) && isContent(source.content))) {
    return failure([invalidArgument('source', 'a string, bytes, or { path, content }', source)])
  }
  const { path = '<text>', content } = isContent(source) ? { content: source } : source
  if (content.length > LIMITS.fileSize) {
    const data = { what: 'The size of the file', limit: LIMITS.fileSize }
    return failure([diagnostic('limit', data, { path })])
  }
  const { text, diagnostics } = decodeFile(content, path)
  return parseTurtle(text, path).flatMap((tree) => success({ tree, path }, diagnostics))
}
