import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { decodeLegacy, decodeWindows1252 } from './legacy-encoding.ts'
import { lineStartsOf, locationIn } from './lines.ts'

/** Where the bytes did not say what they mean. */
export interface Guess {
  /** `legacy` and `mixed` are read as Windows-1252, in whole or in part. */
  readonly kind: 'legacy' | 'mixed' | 'damaged'
  /** Of the first character that was guessed. */
  readonly offset: number
  /** The text may well be wrong, so it must not be saved in place of the bytes. */
  readonly isDoubtful: boolean
}

export interface DecodedText {
  /** Without a byte order mark. Line ends are left as they are. */
  readonly text: string
  /** In lower case, such as `utf-8`, `utf-16le` or `windows-1252`. */
  readonly encoding: string
  readonly guess?: Guess
  /** The name that the file declares for its encoding, if we do not know that one. */
  readonly unknownEncoding?: string
}

/** The text of a file that a user saved, with a warning for whatever had to be guessed. */
export function decodeFile(
  content: string | Uint8Array,
  path: string,
): { readonly text: string; readonly diagnostics: Diagnostic[] } {
  const decoded = decode(content)
  return { text: decoded.text, diagnostics: warnOfGuess(decoded, path) }
}

/** The one place where a user's bytes become text. A byte order mark wins over a declaration. */
export function decode(content: string | Uint8Array): DecodedText {
  if (typeof content === 'string') {
    return { text: content.replace(/^\uFEFF/, ''), encoding: 'utf-8' }
  }
  const wide = detectWideEncoding(content)
  if (wide) return decodeAs(content, wide)
  if (content[0] === 0xef && content[1] === 0xbb && content[2] === 0xbf) {
    return decodeUndeclared(content.subarray(3))
  }
  const declared = readDeclaredEncoding(content)
  if (declared === undefined) return decodeUndeclared(content)
  const encoding = canonicalEncoding(declared)
  if (!encoding) return { ...decodeUndeclared(content), unknownEncoding: declared }
  // .NET declares UTF-16 in XML that it then saves as UTF-8. Real UTF-16 has been found above.
  return encoding.startsWith('utf-') ? decodeUndeclared(content) : decodeAs(content, encoding)
}

export function warnOfGuess(decoded: DecodedText, path: string): Diagnostic[] {
  const { text, encoding, guess, unknownEncoding } = decoded
  if (unknownEncoding !== undefined) {
    const data = { declared: unknownEncoding, encoding }
    return [diagnostic('unknown-encoding', data, { path, line: 1, column: 1 })]
  }
  if (!guess) return []
  const { kind, offset } = guess
  const location = locationIn(path, lineStartsOf(text), { start: offset, end: offset + 1 })
  if (kind === 'damaged') return [diagnostic('damaged-text', { encoding }, location)]
  const data = { character: text.charAt(offset), ...(kind === 'mixed' && { mixed: true }) }
  return [diagnostic('legacy-encoding', data, location)]
}

/** UTF-16 or UTF-32, by its mark or by the zero bytes of a first character in ASCII. */
function detectWideEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) {
    return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le'
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return first === 0 && second === 0 && fourth ? 'utf-32be' : undefined
}

/** XML and CSS can name their encoding, at their very start. */
const DECLARATION = /^(?:\s*<\?xml\s[^>]*?encoding\s*=\s*|@charset )["']([^"']+)["']/

function readDeclaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200))
  return DECLARATION.exec(start)?.[1]
}

function canonicalEncoding(label: string): string | undefined {
  try {
    // ASCII is a label of Windows-1252, but bytes past it are a mistake and call for a warning.
    return /ascii$/i.test(label) ? 'utf-8' : new TextDecoder(label).encoding
  } catch {
    return undefined
  }
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

function decodeUndeclared(bytes: Uint8Array): DecodedText {
  const utf8 = tryDecode(bytes, 'utf-8')
  if (utf8 !== undefined) return { text: utf8, encoding: 'utf-8' }
  const { text, offset, isMixed, isDoubtful } = decodeLegacy(bytes)
  const kind = isMixed ? 'mixed' : 'legacy'
  return { text, encoding: 'windows-1252', guess: { kind, offset, isDoubtful } }
}

function decodeAs(bytes: Uint8Array, encoding: string): DecodedText {
  if (encoding === 'windows-1252') return { text: decodeWindows1252(bytes), encoding }
  const isUtf32 = encoding.startsWith('utf-32')
  const exact = isUtf32 ? undefined : tryDecode(bytes, encoding)
  if (exact !== undefined) return { text: exact, encoding }
  const text = isUtf32 ? decodeUtf32(bytes, encoding) : new TextDecoder(encoding).decode(bytes)
  const offset = text.indexOf('\uFFFD')
  if (offset < 0) return { text, encoding }
  return { text, encoding, guess: { kind: 'damaged', offset, isDoubtful: true } }
}

/** `TextDecoder` does not know it. */
function decodeUtf32(bytes: Uint8Array, encoding: string): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  let text = ''
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const isWhole = offset + 4 <= bytes.length
    const code = isWhole ? view.getUint32(offset, encoding === 'utf-32le') : Infinity
    text += code <= 0x10ffff ? String.fromCodePoint(code) : '\uFFFD'
  }
  return text.replace(/^\uFEFF/, '')
}
