import { toBytes } from '../../common/bytes.ts'
import { hashOf } from '../sample/random.ts'
import type { Dialect } from './dialect.ts'

/** `partBPNs` becomes `part_b_p_ns`, as in ESMF. */
export const splitAtCapitals = (name: string): string =>
  name.replace(/(?<!^)[A-Z]/g, '_$&').toLowerCase()

/** `siteBPNCode` becomes `site_bpn_code`. */
export const toSnakeCase = (name: string): string =>
  name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase()

const byteLengthOf = (text: string): number => toBytes(text).length

/** As many of the first characters as fit into so many bytes. */
function takeBytes(characters: readonly string[], limit: number): string[] {
  let size = 0
  return characters.filter((character) => {
    size += byteLengthOf(character)
    return size <= limit
  })
}

/** Keeps the start, and more of the end, which says the most. A hash stands for the rest. */
function shorten(name: string, limit: number): string {
  const hash = `_${hashOf(name).toString(16).padStart(8, '0')}_`
  const room = limit - hash.length
  const characters = [...name]
  const start = takeBytes(characters, room / 3).join('')
  const end = takeBytes(characters.toReversed(), room - byteLengthOf(start)).toReversed()
  return start + hash + end.join('')
}

/** The name, or a substitute if the database does not allow it. It follows from the name alone. */
export function fitName(fullName: string, dialect: Dialect): { name: string; fullName?: string } {
  let name = fullName.replace(/\p{Cc}|\p{Cs}/gu, '_')
  if (!name || dialect.systemColumns.includes(name)) name += '_'
  if (byteLengthOf(name) > dialect.mostNameBytes) name = shorten(name, dialect.mostNameBytes)
  return name === fullName ? { name } : { name, fullName }
}
