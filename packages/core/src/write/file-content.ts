import { isSameBytes, toBytes } from '../common/bytes.ts'
import { diagnostic } from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import { decode, warnOfGuess, type DecodedText } from '../parse/decode.ts'
import { decodeWindows1252 } from '../parse/legacy-encoding.ts'
import { lineStartsOf, locationIn } from '../parse/lines.ts'
import { encodeLike, markOf } from './encode.ts'
import { formatTurtle } from './format.ts'
import { migrateTurtle } from './migrate.ts'

/** Gives the new bytes of a file. It fails where they could not be exact. */
export type Rewrite = (content: Uint8Array, path: string) => Result<Uint8Array>

/** The result is UTF-8 without a byte order mark, as SAMM's guidelines ask. */
export function formatContent(content: Uint8Array, path: string): Result<Uint8Array> {
  const formatted = formatTurtle({ path, content })
  const decoded = decode(content)
  if (formatted.ok && decoded.guess?.isDoubtful) return refuse(decoded, path)
  return formatted.map(toBytes)
}

/** Every byte stays that migration need not change. */
export function migrateContent(content: Uint8Array, path: string): Result<Uint8Array> {
  const decoded = decode(content)
  const { encoding } = decoded
  // Windows-1252 has a character for every byte, so even a mix of encodings comes back exactly.
  const text =
    encoding === 'windows-1252'
      ? decodeWindows1252(content.subarray(markOf(content, encoding).length))
      : decoded.text
  return migrateTurtle({ path, content: text }).flatMap((migrated) => {
    const warnings = warnOfGuess(decoded, path)
    if (migrated === text) return success(content, warnings)
    const isExact = isSameBytes(encodeLike(text, encoding, content), content)
    return isExact
      ? success(encodeLike(migrated, encoding, content), warnings)
      : refuse(decoded, path)
  })
}

/** Changes the text of a file, and keeps its encoding and its byte order mark. */
export const editContent =
  (edit: (text: string) => string): Rewrite =>
  (content, path) => {
    const decoded = decode(content)
    const { text, encoding } = decoded
    const edited = edit(text)
    if (edited === text) return success(content)
    const bytes = encodeLike(edited, encoding, content)
    const isExact = isSameBytes(encodeLike(text, encoding, content), content)
    return isExact && decode(bytes).text === edited ? success(bytes) : refuse(decoded, path)
  }

function refuse({ text, guess }: DecodedText, path: string): Result<never> {
  const start = guess?.offset ?? 0
  const location = locationIn(path, lineStartsOf(text), { start, end: start + 1 })
  return failure([diagnostic('uncertain-encoding', { mixed: guess?.kind === 'mixed' }, location)])
}
