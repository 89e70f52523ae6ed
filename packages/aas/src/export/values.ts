import { toBytes } from '@samm/core/common/bytes.ts'
import type { Literal, ModelValue } from '@samm/core/model/elements.ts'
import { stringifyExactJson, type ExactJson } from '@samm/core/payload/exact-json.ts'
import { isAnyNumber } from '@samm/core/payload/exact-number.ts'
import type { EnumMember, ScalarShape } from '@samm/core/payload/shape.ts'
import { exactJsonOf } from '@samm/core/payload/value.ts'
import type { ScalarName } from '@samm/core/vocabulary/datatypes.ts'
import { isLexicalForm } from '@samm/core/vocabulary/lexical.ts'

/** The next wider type, for those that AAS does not have. */
const WIDER_TYPES: Partial<Record<ScalarName, ScalarName>> = {
  dateTimeStamp: 'dateTime',
  yearMonthDuration: 'duration',
  dayTimeDuration: 'duration',
  curie: 'string',
}

export const aasTypeOf = (type: ScalarName): ScalarName => WIDER_TYPES[type] ?? type

export const valueTypeOf = (type: ScalarName): string => `xs:${aasTypeOf(type)}`

export function literalOf(value: ModelValue | undefined): Literal | undefined {
  if (value?.kind === 'Value') return value.value
  return value?.kind === 'Literal' ? value : undefined
}

/** A value of an Enumeration. One that is no scalar is written as its JSON. */
export function printMember({ value }: EnumMember): string {
  const literal = literalOf(value)
  if (literal && literal.dataType !== 'langString') return literal.lexical
  return stringifyExactJson(exactJsonOf(value))
}

const TOKEN = /[\w!#$%&'*+.^`|~-]+/.source
const QUOTED = /"[ !#-[\]-~]*"/.source
const PARAMETER = `[ \\t]*;[ \\t]*${TOKEN}=(${TOKEN}|${QUOTED})`
const MIME_TYPE = new RegExp(`^${TOKEN}/${TOKEN}(${PARAMETER})*$`)

export const isMimeType = (text: string): boolean => MIME_TYPE.test(text)

const ILLEGAL_IN_URI = /[^\w!#$%&'()*+,./:;=?@~-]+|%(?![0-9a-fA-F]{2})/g
const SCHEME = /^[a-zA-Z][a-zA-Z0-9+.-]*:./

function percentEncode(text: string): string {
  const bytes = [...toBytes(text)]
  return bytes.map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('')
}

/** Without a scheme, a colon in the first segment would be taken for the end of one. */
function encodeFirstSegment(address: string): string {
  if (SCHEME.test(address)) return address
  return address.replace(/^[^/?]*/, (segment) => segment.replaceAll(':', '%3A'))
}

/** A URI reference in ASCII, with all else percent-encoded. A legal one stays as it is. */
export function encodeUri(text: string): string {
  const [address = '', ...fragments] = text.replace(ILLEGAL_IN_URI, percentEncode).split('#')
  const legal = encodeFirstSegment(address)
  return fragments.length ? `${legal}#${fragments.join('%23')}` : legal
}

const isFloatingPoint = (type: ScalarName): boolean => type === 'float' || type === 'double'

function printWithoutExponent(value: number): string {
  const text = String(value)
  if (!text.includes('e')) return text
  return value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 })
}

/** The text of a JSON value, or nothing if it is no value of the type. */
export function lexicalOf(value: ExactJson, { type, json }: ScalarShape): string | undefined {
  const jsonType = isAnyNumber(value) ? 'number' : typeof value
  if (jsonType !== json) return undefined
  const isDecimal = typeof value === 'number' && !isFloatingPoint(type)
  const text = isDecimal ? printWithoutExponent(value) : String(value)
  return isAasValue(text, type) ? text : undefined
}

/**
 * AAS follows XML Schema 1.0 where that is stricter: it has no year 0, no `+INF`, and no number too
 * large for its type.
 */
export function isAasValue(text: string, type: ScalarName): boolean {
  if (!isLexicalForm(text, type)) return false
  if (isFloatingPoint(type)) {
    if (/^(-?INF|NaN)$/.test(text)) return true
    const number = Number(text)
    return Number.isFinite(type === 'float' ? Math.fround(number) : number)
  }
  if (type === 'decimal') return !text.endsWith('.')
  if (type.startsWith('date')) return !/^-?0000/.test(text)
  return true
}

/** AAS allows any year, but BaSyx refuses a whole file for one that Python's dates lack. */
export const hasUnusualYear = (text: string, type: ScalarName): boolean =>
  type.startsWith('date') && !/^\d{4}-/.test(text)
