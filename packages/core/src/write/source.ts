import { diagnostic } from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import { decodeFile } from '../parse/decode.ts'
import type { TurtleTree } from '../parse/syntax.ts'
import { parseTurtle } from '../parse/turtle.ts'
import { LIMITS } from '../vocabulary/limits.ts'

/** Turtle as text or bytes, with or without a path for diagnostics to name. */
export type TurtleSource =
  string | Uint8Array | { readonly path: string; readonly content: string | Uint8Array }

export function readSource(
  source: TurtleSource,
): Result<{ readonly tree: TurtleTree; readonly path: string }> {
  const { path, content } =
    typeof source === 'object' && 'content' in source ? source : { path: '<text>', content: source }
  if (content.length > LIMITS.fileSize)
    return failure([
      diagnostic('limit', { what: 'The size of the file', limit: LIMITS.fileSize }, { path }),
    ])
  const { text, diagnostics } = decodeFile(content, path)
  return parseTurtle(text, path).flatMap((tree) => success({ tree, path }, diagnostics))
}
