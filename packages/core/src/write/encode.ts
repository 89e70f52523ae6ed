import { decode } from '../parse/decode.ts'

const BYTE_ORDER_MARK = '\uFEFF'

/** `text` in the encoding of `model`, with a byte order mark if that has one. It may hold only ASCII and what `model` holds. */
export function encodeLike(text: string, model: Uint8Array): Uint8Array {
  const { encoding } = decode(model)
  const encode = (characters: string): Buffer => {
    if (encoding === 'windows-1252') return encodeWindows1252(characters)
    if (encoding === 'utf-8') return Buffer.from(characters)
    const littleEndian = Buffer.from(characters, 'utf16le')
    return encoding === 'utf-16le' ? littleEndian : littleEndian.swap16()
  }
  const mark = encoding === 'windows-1252' ? Buffer.from(BYTE_ORDER_MARK) : encode(BYTE_ORDER_MARK)
  return mark.equals(model.subarray(0, mark.length))
    ? Buffer.concat([mark, encode(text)])
    : encode(text)
}

/** The bytes from 0x80 on are no UTF-8, so decoding them gives their characters in Windows-1252. */
function encodeWindows1252(text: string): Buffer {
  const upperHalf = decode(Uint8Array.from({ length: 0x80 }, (_, index) => 0x80 + index)).text
  return Buffer.from(
    text.replace(/[^\p{ASCII}]/gu, (character) =>
      String.fromCharCode(0x80 + upperHalf.indexOf(character)),
    ),
    'latin1',
  )
}
