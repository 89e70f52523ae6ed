import { compareNumbers, fitsDigits, isAnyNumber, readNumber } from '../../payload/exact-number.ts'
import type { Scalar } from './rows.ts'
import type { Storage } from './storage.ts'

const MOST_DIGITS = 38

/** The number times `10 ** scale`, if a DECIMAL with that scale holds it. */
function toUnscaled(value: Scalar, scale: number): bigint | undefined {
  if (!isAnyNumber(value) || !fitsDigits(value, MOST_DIGITS - scale, scale)) return undefined
  const [mantissa = '', exponent = 0] = String(value).split('e')
  const [whole = '', fraction = ''] = mantissa.split('.')
  return BigInt(whole + fraction) * 10n ** BigInt(scale + Number(exponent) - fraction.length)
}

function toInteger(value: Scalar, bits: number): bigint | undefined {
  const whole = toUnscaled(value, 0)
  return whole !== undefined && BigInt.asIntN(bits, whole) === whole ? whole : undefined
}

export const INT32: Storage = {
  title: 'INT32',
  element: { type: 'INT32' },
  store: (value) => (toInteger(value, 32) === undefined ? undefined : Number(value)),
}

export const INT64: Storage = {
  title: 'INT64',
  element: { type: 'INT64' },
  store: (value) => toInteger(value, 64),
}

export const decimalWith = (scale: number): Storage => ({
  title: `DECIMAL(${MOST_DIGITS},${scale})`,
  element: {
    type: 'FIXED_LEN_BYTE_ARRAY',
    type_length: 16,
    converted_type: 'DECIMAL',
    precision: MOST_DIGITS,
    scale,
    logical_type: { type: 'DECIMAL', precision: MOST_DIGITS, scale },
  },
  store: (value) => toUnscaled(value, scale),
})

/** Whether the stored number, printed with some count of digits, gives the value back. */
function keepsDigits(value: Scalar, stored: number): boolean {
  if (value === stored) return true
  if (!isAnyNumber(value)) return false
  for (let digits = 1; digits <= 17; digits++)
    if (compareNumbers(readNumber(stored.toPrecision(digits)), value) === 0) return true
  return false
}

const floatingPoint = (type: 'FLOAT' | 'DOUBLE', round: (value: number) => number): Storage => ({
  title: type,
  element: { type },
  store(value) {
    const rounded = round(Number(value))
    return Number.isFinite(rounded) ? rounded : undefined
  },
  lossOf: (value) => (keepsDigits(value, round(Number(value))) ? undefined : 'digits'),
})

export const FLOAT = floatingPoint('FLOAT', Math.fround)
export const DOUBLE = floatingPoint('DOUBLE', Number)

/** For an `xsd:decimal`, all of whose digits count. */
export const EXACT_DOUBLE: Storage = {
  title: DOUBLE.title,
  element: DOUBLE.element,
  store: (value) => (typeof value === 'number' ? value : undefined),
}
