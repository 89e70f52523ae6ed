import type { ScalarName } from '../../vocabulary/datatypes.ts'

export const SECOND = 1000
const MINUTE = 60 * SECOND
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR
const MONTH = 30.436875 * DAY
export const YEAR = 365.2425 * DAY

/** How the values of a date, time or duration type lie on a line of milliseconds. */
export interface TimeScale {
  /** The distance between neighbouring values that look natural. */
  readonly step: number
  readonly usual: { readonly min: number; readonly max: number }
  /** Milliseconds in one unit of `magnitudeOf`. */
  readonly unit: number
  /** The spellings of a value, the most common first. */
  readonly spell: (milliseconds: number) => string[]
}

/** A type whose values are a part of a timestamp such as `2024-02-29T14:30:00`. */
interface TimestampPart {
  /** The offsets of the part. */
  readonly from: number
  readonly to: number
  /** What stands before the part. */
  readonly prefix?: string
  /** How far the usual values reach. */
  readonly period: number
}

const TIMESTAMP_LENGTH = 19

function spellTimestampPart(milliseconds: number, part: TimestampPart): string[] {
  const date = new Date(milliseconds)
  if (Number.isNaN(date.getTime())) return []
  const timestamp = date.toISOString()
  const text = (part.prefix ?? '') + timestamp.slice(part.from, part.to)
  if (part.to < TIMESTAMP_LENGTH) return ['', 'Z', '+00:00'].map((zone) => text + zone)

  const fraction = timestamp.slice(TIMESTAMP_LENGTH, TIMESTAMP_LENGTH + 4)
  const forms = fraction === '.000' ? [text, text + fraction] : [text + fraction]
  return forms.flatMap((form) => ['Z', '+00:00', ''].map((zone) => form + zone))
}

function calendarScale(part: TimestampPart): TimeScale {
  const hasYear = part.from === 0
  const hasTime = part.to === TIMESTAMP_LENGTH
  // `magnitudeOf` puts a value without a year into 1972.
  const start = Date.UTC(hasYear ? 2024 : 1972, 0)
  const step = hasTime ? MINUTE : DAY
  return {
    step,
    unit: 1,
    usual: { min: start, max: start + part.period - step },
    spell: (milliseconds) => spellTimestampPart(milliseconds, part),
  }
}

function durationScale(step: number, max: number, spell: (length: number) => string): TimeScale {
  return {
    step,
    unit: SECOND,
    usual: { min: step, max },
    spell: (milliseconds) => [(milliseconds < 0 ? '-' : '') + spell(Math.abs(milliseconds))],
  }
}

const spellCount = (count: number, unit: string): string => (count ? `${count}${unit}` : '')

function spellDaysAndTime(length: number): string {
  const days = spellCount(Math.floor(length / DAY), 'D')
  const hours = spellCount(Math.floor((length % DAY) / HOUR), 'H')
  const minutes = spellCount(Math.floor((length % HOUR) / MINUTE), 'M')
  const seconds = spellCount((length % MINUTE) / SECOND, 'S')
  const time = hours + minutes + seconds
  if (time) return `P${days}T${time}`
  return days ? `P${days}` : 'PT0S'
}

function spellYearsAndMonths(length: number): string {
  const months = Math.round(length / MONTH)
  if (months === 0) return 'P0M'
  return `P${spellCount(Math.floor(months / 12), 'Y')}${spellCount(months % 12, 'M')}`
}

export const TIME_SCALES: Readonly<Partial<Record<ScalarName, TimeScale>>> = {
  dateTime: calendarScale({ from: 0, to: 19, period: YEAR }),
  dateTimeStamp: calendarScale({ from: 0, to: 19, period: YEAR }),
  time: calendarScale({ from: 11, to: 19, period: DAY }),
  date: calendarScale({ from: 0, to: 10, period: YEAR }),
  gYearMonth: calendarScale({ from: 0, to: 7, period: YEAR }),
  gYear: calendarScale({ from: 0, to: 4, period: YEAR }),
  gMonth: calendarScale({ from: 5, to: 7, period: YEAR, prefix: '--' }),
  gMonthDay: calendarScale({ from: 5, to: 10, period: 366 * DAY, prefix: '--' }),
  gDay: calendarScale({ from: 8, to: 10, period: 31 * DAY, prefix: '---' }),
  duration: durationScale(HOUR, 7 * DAY, spellDaysAndTime),
  dayTimeDuration: durationScale(HOUR, 7 * DAY, spellDaysAndTime),
  yearMonthDuration: durationScale(MONTH, 5 * YEAR, spellYearsAndMonths),
}
