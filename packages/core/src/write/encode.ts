import { concatBytes, isSameBytes, toBytes } from '../common/bytes.ts'
import { decode, type TextEncoding } from '../parse/decode.ts'

const BYTE_ORDER_MARK = '\uFEFF'

/** `text` in the encoding of `model`, with a byte order mark if that has one. */
export function encodeLike(text: string, model: Uint8Array): Uint8Array {
  const { encoding } = decode(model)
  const mark = encode(BYTE_ORDER_MARK, encoding === 'windows-1252' ? 'utf-8' : encoding)
  const hasMark = isSameBytes(mark, model.subarray(0, mark.length))
  const bytes = encode(text, encoding)
  return hasMark ? concatBytes([mark, bytes]) : bytes
}

function encode(text: string, encoding: TextEncoding): Uint8Array {
  if (encoding === 'utf-8') return toBytes(text)
  if (encoding === 'windows-1252') return encodeWindows1252(text)
  const units = new DataView(new ArrayBuffer(text.length * 2))
  for (let index = 0; index < text.length; index++) {
    units.setUint16(index * 2, text.charCodeAt(index), encoding === 'utf-16le')
  }
  return new Uint8Array(units.buffer)
}

function encodeWindows1252(text: string): Uint8Array {
  // The bytes from 0x80 on are no UTF-8, so decoding them gives their characters in Windows-1252.
  const upperHalf = decode(Uint8Array.from({ length: 0x80 }, (_, index) => 0x80 + index)).text
  return Uint8Array.from(text, (character) => {
    const code = character.charCodeAt(0)
    return code < 0x80 ? code : 0x80 + upperHalf.indexOf(character)
  })
}
