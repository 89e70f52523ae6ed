import { toInstant, toSeconds } from '@samm/runtime/validation/times.ts'
import { SCALARS, type ScalarName } from '../vocabulary/datatypes.ts'
import { isLexicalForm } from '../vocabulary/lexical.ts'

/**
 * What must stand before and after a value of the type to make it a timestamp. It is taken from
 * the first moment of a leap year.
 */
export const TIMESTAMP_AROUND: Readonly<Partial<Record<ScalarName, readonly [string, string]>>> = {
  dateTime: ['', ''],
  dateTimeStamp: ['', ''],
  date: ['', 'T00:00:00'],
  time: ['1972-01-01T', ''],
  gYear: ['', '-01-01T00:00:00'],
  gYearMonth: ['', '-01T00:00:00'],
  gMonth: ['1972-', '-01T00:00:00'],
  gMonthDay: ['1972-', 'T00:00:00'],
  gDay: ['1972-01-', 'T00:00:00'],
}

/**
 * A number that orders the values of a type: milliseconds for a date or time, and seconds for a
 * duration. It is `NaN` for a type without an order, and for a text that is no such value.
 */
export function magnitudeOf(value: string | number, type: ScalarName): number {
  if (typeof value === 'number') return value
  if (SCALARS[type].json === 'number') return Number(value.replace('INF', 'Infinity'))
  if (/duration/i.test(type)) return isLexicalForm(value, 'duration') ? toSeconds(value) : NaN

  const around = TIMESTAMP_AROUND[type]
  const form = type === 'dateTimeStamp' ? 'dateTime' : type
  return around && isLexicalForm(value, form) ? toInstant(value, ...around) : NaN
}
