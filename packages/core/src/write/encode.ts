import { concatBytes, isSameBytes, toBytes } from '../common/bytes.ts'
import { encodeWindows1252 } from '../parse/legacy-encoding.ts'

const BYTE_ORDER_MARK = '\uFEFF'

/** The byte order mark that a file starts with, or no bytes. */
export function markOf(content: Uint8Array, encoding: string): Uint8Array {
  const mark = encode(BYTE_ORDER_MARK, encoding === 'windows-1252' ? 'utf-8' : encoding)
  const start = content.subarray(0, mark.length)
  return isSameBytes(mark, start) ? mark : new Uint8Array()
}

/** Text in an encoding, after the byte order mark of `original` if that has one. */
export const encodeLike = (text: string, encoding: string, original: Uint8Array): Uint8Array =>
  concatBytes([markOf(original, encoding), encode(text, encoding)])

/** Any other encoding gives UTF-8, so a caller must check that the text comes back. */
function encode(text: string, encoding: string): Uint8Array {
  if (encoding === 'windows-1252') return encodeWindows1252(text)
  if (!encoding.startsWith('utf-16')) return toBytes(text)
  const units = new DataView(new ArrayBuffer(text.length * 2))
  for (let index = 0; index < text.length; index++) {
    units.setUint16(index * 2, text.charCodeAt(index), encoding === 'utf-16le')
  }
  return new Uint8Array(units.buffer)
}
