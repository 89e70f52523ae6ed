import { diagnostic } from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import { decode } from '../parse/decode.ts'
import { locationIn } from '../parse/lines.ts'
import type { TurtleTree } from '../parse/syntax.ts'
import { parseTurtle } from '../parse/turtle.ts'
import { LIMITS } from '../vocabulary/limits.ts'

/** Turtle as text or bytes, with or without a path for diagnostics to name. */
export type TurtleSource =
  string | Uint8Array | { readonly path: string; readonly content: string | Uint8Array }

/** A way to change a Turtle file. */
export interface Rewrite {
  text(source: TurtleSource): Result<string>
  /** What to store for the new text, given what the file held. */
  bytes(text: string, before: Uint8Array): Uint8Array
}

export function readSource(
  source: TurtleSource,
): Result<{ readonly tree: TurtleTree; readonly path: string }> {
  const { path, content } =
    typeof source === 'object' && 'content' in source ? source : { path: '<text>', content: source }
  if (content.length > LIMITS.fileSize)
    return failure([
      diagnostic('limit', { what: 'The size of the file', limit: LIMITS.fileSize }, { path }),
    ])
  const { text, encoding } = decode(content)
  return parseTurtle(text, path).flatMap((tree) => {
    const start = encoding === 'windows-1252' ? text.search(/[^\p{ASCII}]/u) : -1
    const guess =
      start < 0
        ? []
        : [
            diagnostic(
              'legacy-encoding',
              { character: text[start]! },
              locationIn(path, tree.lineStarts, { start, end: start + 1 }),
            ),
          ]
    return success({ tree, path }, guess)
  })
}
