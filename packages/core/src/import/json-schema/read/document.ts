import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser'
import { diagnostic, type Location } from '../../../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../../../diagnostics/result.ts'
import { decodeFile } from '../../../parse/decode.ts'
import { lineStartsOf, locationIn } from '../../../parse/lines.ts'

/** A schema file, before it is parsed. */
export interface SchemaSource {
  /** For diagnostics. */
  readonly path: string
  /** What its relative references start from. */
  readonly url: URL
  readonly content: string | Uint8Array
}

/** Gives a local file, or the reason why it cannot be read. */
export type ReadFile = (url: URL) => SchemaSource | string

export interface SchemaDocument {
  readonly url: URL
  readonly text: string
  readonly tree: Node
  locate(offset: number, length: number): Location
}

/** Takes the comments and trailing commas that editing by hand leaves behind. */
export function parseDocument({ path, url, content }: SchemaSource): Result<SchemaDocument> {
  const { text, diagnostics } = decodeFile(content, path)
  const lineStarts = lineStartsOf(text)
  const locate = (start: number, length: number): Location =>
    locationIn(path, lineStarts, { start, end: start + length })

  const errors: ParseError[] = []
  const tree = parseTree(text, errors, { allowTrailingComma: true })
  const [error] = errors
  if (tree && !error) return success({ url, text, tree, locate }, diagnostics)
  const fault = error ? printParseErrorCode(error.error) : 'ValueExpected'
  const reason = `it is not JSON (${fault.replace(/\B[A-Z]/g, ' $&').toLowerCase()})`
  const location = locate(error?.offset ?? 0, error?.length ?? 0)
  return failure([diagnostic('schema-unreadable', { reason }, location)])
}
