import { toBytes } from '../../common/bytes.ts'
import type { Storage } from './storage.ts'

const fromHex = (text: string): Uint8Array =>
  Uint8Array.from(text.match(/../g) ?? [], (pair) => parseInt(pair, 16))

const fromBase64 = (text: string): Uint8Array =>
  Uint8Array.from(atob(text), (character) => character.charCodeAt(0))

const binary = (decode: (text: string) => Uint8Array): Storage => ({
  title: 'BYTE_ARRAY',
  element: { type: 'BYTE_ARRAY' },
  store: (value) => decode(String(value)),
})

export const HEX_BINARY = binary(fromHex)
export const BASE64_BINARY = binary(fromBase64)

/** The bytes of a string or a binary, padded with zeros. */
export const withFixedLength = (variable: Storage, length: number): Storage => ({
  ...variable,
  title: `FIXED_LEN_BYTE_ARRAY(${length})`,
  element: { type: 'FIXED_LEN_BYTE_ARRAY', type_length: length },
  store(value) {
    const bytes = toBytes(variable.store(value) as string | Uint8Array)
    // A zero at the end could not be told from the padding.
    if (bytes.length > length || bytes.at(-1) === 0) return undefined
    const padded = new Uint8Array(length)
    padded.set(bytes)
    return padded
  },
})
