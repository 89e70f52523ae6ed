import type { Json, ScalarShape } from '@samm/core/payload/shape.ts'
import type { ScalarName } from '@samm/core/vocabulary/datatypes.ts'
import { isLexicalForm } from '@samm/core/vocabulary/lexical.ts'

const LACKING: Partial<Record<ScalarName, ScalarName>> = {
  dateTimeStamp: 'dateTime',
  yearMonthDuration: 'duration',
  dayTimeDuration: 'duration',
  curie: 'string',
}

/** The next wider type, for those that AAS does not have. */
export const aasTypeOf = (type: ScalarName): ScalarName => LACKING[type] ?? type

const MIME_TYPE =
  /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+([ \t]*;[ \t]*[\w!#$%&'*+.^`|~-]+=([\w!#$%&'*+.^`|~-]+|"[ !#-[\]-~]*"))*$/

export const isMimeType = (text: string): boolean => MIME_TYPE.test(text)

/** A URI reference in ASCII, with all else percent-encoded. One that is legal already stays as it is. */
export function legalUri(text: string): string {
  const encode = (part: string): string =>
    [...Buffer.from(part)]
      .map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`)
      .join('')
  const [address = '', ...fragments] = text
    .replace(/[^\w!#$%&'()*+,./:;=?@~-]+|%(?![0-9a-fA-F]{2})/g, encode)
    .split('#')
  const hasScheme = /^[a-zA-Z][a-zA-Z0-9+.-]*:./.test(address)
  const legal = hasScheme
    ? address
    : address.replace(/^[^/?]*/, (segment) => segment.replaceAll(':', '%3A'))
  return fragments.length ? `${legal}#${fragments.join('%23')}` : legal
}

/** Only floats may have an exponent. */
function digitsOf(value: number): string {
  const text = String(value)
  return text.includes('e')
    ? value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 })
    : text
}

/** The text of a JSON value, or nothing if it is no value of the type. */
export function lexicalOf(value: Json, { type, json }: ScalarShape): string | undefined {
  if (typeof value !== json) return undefined
  const text =
    typeof value === 'number' && type !== 'float' && type !== 'double'
      ? digitsOf(value)
      : String(value)
  return isAasValue(text, type) ? text : undefined
}

/** AAS follows XML Schema 1.0 where that is stricter: it has no year 0, no `+INF`, and no number too large for its type. */
export function isAasValue(text: string, type: ScalarName): boolean {
  if (!isLexicalForm(text, type)) return false
  if (type === 'float' || type === 'double')
    return (
      /^(-?INF|NaN)$/.test(text) ||
      Number.isFinite(type === 'float' ? Math.fround(Number(text)) : Number(text))
    )
  if (type === 'decimal') return !text.endsWith('.')
  return !type.startsWith('date') || !/^-?0000/.test(text)
}
