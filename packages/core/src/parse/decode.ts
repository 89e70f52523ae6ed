export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252'

export interface DecodedText {
  /** Without a byte order mark. Line ends are left as they are. */
  readonly text: string
  /** `windows-1252` is a guess, for bytes that are not UTF-8. */
  readonly encoding: TextEncoding
}

// Node 20 decodes Windows-1252 as Latin-1, which differs in the bytes 0x80 to 0x9F.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ'

/** The one place where a user's bytes become text. */
export function decode(content: string | Uint8Array): DecodedText {
  if (typeof content === 'string')
    return { text: content.replace(/^\uFEFF/, ''), encoding: 'utf-8' }
  const encoding = utf16Of(content) ?? 'utf-8'
  try {
    return {
      text: new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(content),
      encoding,
    }
  } catch {
    const latin1 = Array.from(content, (byte) => String.fromCharCode(byte))
      .join('')
      .replace(/^\xEF\xBB\xBF/, '')
    return {
      text: latin1.replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!),
      encoding: 'windows-1252',
    }
  }
}

/** By its mark, or by the zero byte of a first character in ASCII. */
function utf16Of([first, second]: Uint8Array): TextEncoding | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}
