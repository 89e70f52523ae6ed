import { isFloatingPoint, type ScalarName } from '../vocabulary/datatypes.ts'

/**
 * A number that a JavaScript `number` would round, such as 9223372036854775807. Make one with
 * `readNumber`, which leaves every other number plain.
 */
export class ExactNumber {
  /** A JSON number. Equal values have equal digits. */
  readonly digits: string

  constructor(digits: string) {
    this.digits = digits
  }

  toString(): string {
    return this.digits
  }

  /** The nearest `number`, so that `JSON.stringify` rounds as it always does. */
  toJSON(): number {
    return Number(this.digits)
  }
}

export type AnyNumber = number | ExactNumber

export const isAnyNumber = (value: unknown): value is AnyNumber =>
  typeof value === 'number' || value instanceof ExactNumber

/** The value `sign * 0.digits * 10 ** point`. The digits neither start nor end with a zero. */
interface Decimal {
  readonly sign: -1 | 0 | 1
  readonly digits: string
  readonly point: number
}

const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/
const ZERO: Decimal = { sign: 0, digits: '', point: 0 }
/** A number that would need more zeros than this is written with an exponent. */
const MOST_ZEROS = 400

function parseDecimal(text: string): Decimal | undefined {
  const match = NUMERAL.exec(text)
  if (!match) return undefined
  const [, sign, whole = '', fraction = '', exponent = '0'] = match
  const all = whole + fraction
  const start = all.search(/[1-9]/)
  if (start < 0) return ZERO
  let end = all.length
  while (all[end - 1] === '0') end--
  // Past this, the position of the point would lose digits itself.
  const power = Math.max(-1e15, Math.min(Number(exponent), 1e15))
  return {
    sign: sign === '-' ? -1 : 1,
    digits: all.slice(start, end),
    point: whole.length - start + power,
  }
}

function spellMagnitude({ digits, point }: Decimal): string {
  if (point < -MOST_ZEROS || point - digits.length > MOST_ZEROS)
    return `${digits[0]}.${digits.slice(1) || '0'}e${point > 0 ? '+' : ''}${point - 1}`
  if (point <= 0) return `0.${'0'.repeat(-point)}${digits}`
  if (point >= digits.length) return digits.padEnd(point, '0')
  return `${digits.slice(0, point)}.${digits.slice(point)}`
}

function compareDecimals(a: Decimal, b: Decimal): number {
  if (a.sign !== b.sign) return a.sign - b.sign
  if (a.point !== b.point) return a.sign * (a.point - b.point)
  if (a.digits === b.digits) return 0
  return a.digits < b.digits ? -a.sign : a.sign
}

/**
 * Reads a numeral of JSON, YAML or XML Schema, such as `+007.50` or `1E3`. The result is a plain
 * `number` wherever JavaScript prints that as the same value, and `NaN` for what is no numeral.
 */
export function readNumber(text: string): AnyNumber {
  const decimal = parseDecimal(text)
  if (!decimal) return NaN
  if (decimal.sign === 0) return 0
  const rounded = Number(text)
  const printed = parseDecimal(String(rounded))
  // From 1e21 on JavaScript prints an exponent, and most languages then read no whole number.
  const gainsExponent = Math.abs(rounded) >= 1e21 && !/e/i.test(text)
  if (printed && compareDecimals(decimal, printed) === 0 && !gainsExponent) return rounded
  return new ExactNumber((decimal.sign < 0 ? '-' : '') + spellMagnitude(decimal))
}

/** The value of a literal. That of a float or a double has no more digits than a `number`. */
export function readNumberAs(lexical: string, type: ScalarName): AnyNumber {
  // Adding 0 turns -0 into 0, as JSON does.
  return isFloatingPoint(type) ? Number(lexical) + 0 : readNumber(lexical)
}

/** Below zero if `a` is less than `b`, zero if they are equal, and else above zero. */
export function compareNumbers(a: AnyNumber, b: AnyNumber): number {
  if (typeof a === 'number' && typeof b === 'number') return a === b ? 0 : a - b
  const [first, second] = [parseDecimal(String(a)), parseDecimal(String(b))]
  if (first && second) return compareDecimals(first, second)
  // One of them is infinite, or NaN.
  return first ? -Number(b) : Number(a)
}

/** How many digits a number has before and after its point, without padding zeros. */
function countDigits(value: AnyNumber): { integer: number; scale: number } {
  const decimal = parseDecimal(String(value))
  if (!decimal) return { integer: Infinity, scale: Infinity }
  const { digits, point } = decimal
  return { integer: Math.max(0, point), scale: Math.max(0, digits.length - point) }
}

/** Whether a number has at most so many digits before and after its point. */
export function fitsDigits(value: AnyNumber, integer: number, scale: number): boolean {
  const actual = countDigits(value)
  return actual.integer <= integer && actual.scale <= scale
}

export const isWholeNumber = (value: unknown): boolean =>
  value instanceof ExactNumber ? countDigits(value).scale === 0 : Number.isInteger(value)
