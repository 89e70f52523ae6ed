/** The characters of the bytes 0x80 to 0x9F. In all other bytes, Windows-1252 is Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ'

export function decodeWindows1252(bytes: Uint8Array): string {
  // Some versions of Node decode this encoding as Latin-1.
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80))
}

/** The text may hold only what Windows-1252 can express. */
export function encodeWindows1252(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => {
    const index = WINDOWS_1252.indexOf(character)
    return index < 0 ? character.charCodeAt(0) : 0x80 + index
  })
}

/** The well-formed sequences of UTF-8, or else one stray byte. Each character stands for a byte. */
const SEQUENCE_OR_STRAY = new RegExp(
  [
    '[\xC2-\xDF][\x80-\xBF]',
    '(?:\xE0[\xA0-\xBF]|\xED[\x80-\x9F]|[\xE1-\xEC\xEE\xEF][\x80-\xBF])[\x80-\xBF]',
    '(?:\xF0[\x90-\xBF]|\xF4[\x80-\x8F]|[\xF1-\xF3][\x80-\xBF])[\x80-\xBF]{2}',
    '[\x80-\xFF]',
  ].join('|'),
  'g',
)

const UNLIKE_WINDOWS_1252 = [
  // These bytes have no character.
  /[\x81\x8D\x8F\x90\x9D]/,
  // Western languages have no long runs of accented letters.
  /[\x80-\xFF]{4}|[\x8A\x8C\x9A\x9C\x9E\x9F\xC0-\xFF]{3}/,
  // A sign within a word is a letter of another encoding, as § is the Mac's ß, and ³ the Polish ł.
  /[A-Za-z\x9A\x9F\xC0-\xFF][\x86-\x89\xA1-\xA8\xB3\xB9\xBC-\xBF][a-z\xDF-\xFF]/,
]

/** One character for each byte, so that patterns can search the bytes. */
function toBinaryString(bytes: Uint8Array): string {
  let binary = ''
  for (let start = 0; start < bytes.length; start += 8192) {
    binary += String.fromCharCode(...bytes.subarray(start, start + 8192))
  }
  return binary
}

export interface LegacyText {
  readonly text: string
  /** Of the first character that is no UTF-8. */
  readonly offset: number
  /** The rest of the file was read as UTF-8. */
  readonly isMixed: boolean
  /** The bytes may well mean something else. */
  readonly isDoubtful: boolean
}

/** Reads bytes that are not all UTF-8: as Windows-1252, or as UTF-8 with some of that pasted in. */
export function decodeLegacy(bytes: Uint8Array): LegacyText {
  const binary = toBinaryString(bytes)
  const parts = binary.match(SEQUENCE_OR_STRAY) ?? []
  const sequences = parts.filter((part) => part.length > 1)
  // „Maß“ in Windows-1252 holds a sequence by chance. "Ã" before a sign is no such chance.
  const isMixed =
    sequences.length > parts.length / 2 ||
    sequences.some((sequence) => sequence.length > 2 || /^[\xC2\xC3]/.test(sequence))
  if (!isMixed) {
    const isUnlike = UNLIKE_WINDOWS_1252.some((sign) => sign.test(binary))
    const isDoubtful = sequences.length > 0 || isUnlike
    const offset = binary.search(/[\x80-\xFF]/)
    return { text: decodeWindows1252(bytes), offset, isMixed, isDoubtful }
  }
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true })
  let offset: number | undefined
  const text = binary.replace(SEQUENCE_OR_STRAY, (part, index: number) => {
    const partBytes = bytes.subarray(index, index + part.length)
    if (part.length > 1) return utf8.decode(partBytes)
    offset ??= utf8.decode(bytes.subarray(0, index)).length
    return decodeWindows1252(partBytes)
  })
  return { text, offset: offset ?? 0, isMixed, isDoubtful: true }
}
