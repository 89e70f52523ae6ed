import { magnitudeOf } from '../../payload/order.ts'
import type { Bound, Facets } from '../../payload/shape.ts'
import type { ScalarName } from '../../vocabulary/datatypes.ts'
import type { Wish } from './wish.ts'

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000]
const [MONTH, YEAR] = [30.436875 * DAY, 365.2425 * DAY]
const TIMESTAMP_LENGTH = 19

interface Scale {
  /** The distance between neighbouring values that look natural, in milliseconds. */
  readonly step: number
  readonly usual: readonly [number, number]
  /** Milliseconds in one unit of `magnitudeOf`. */
  readonly unit: number
  /** The spellings of a value, the most common first. */
  readonly spell: (milliseconds: number) => string[]
}

/** A type that shows the characters `from` to `to` of a timestamp, behind `lead`. */
function calendar(
  from: number,
  to: number,
  step: number,
  length: number,
  zones: readonly string[],
  lead = '',
): Scale {
  // `magnitudeOf` puts a value without a year into 1972.
  const start = Date.UTC(from ? 1972 : 2024, 0)
  return {
    step,
    unit: 1,
    usual: [start, start + length - step],
    spell(milliseconds) {
      const timestamp = new Date(milliseconds).toJSON() as string | null
      if (!timestamp) return []
      const [whole, fraction] = [lead + timestamp.slice(from, to), timestamp.slice(19, 23)]
      const forms =
        to < TIMESTAMP_LENGTH
          ? [whole]
          : fraction === '.000'
            ? [whole, whole + fraction]
            : [whole + fraction]
      return forms.flatMap((form) => zones.map((zone) => form + zone))
    },
  }
}

function duration(step: number, most: number, spell: (milliseconds: number) => string): Scale {
  return {
    step,
    unit: SECOND,
    usual: [step, most],
    spell: (milliseconds) => [(milliseconds < 0 ? '-' : '') + spell(Math.abs(milliseconds))],
  }
}

const part = (count: number, unit: string): string => (count ? `${count}${unit}` : '')

function daysAndTime(length: number): string {
  const time =
    part(Math.floor((length % DAY) / HOUR), 'H') +
    part(Math.floor((length % HOUR) / MINUTE), 'M') +
    part((length % MINUTE) / SECOND, 'S')
  return `P${part(Math.floor(length / DAY), 'D')}${time && `T${time}`}`.replace(/^P$/, 'PT0S')
}

function yearsAndMonths(length: number): string {
  const months = Math.round(length / MONTH)
  return `P${part(Math.floor(months / 12), 'Y')}${part(months % 12, 'M')}`.replace(/^P$/, 'P0M')
}

const [ZONED, LOCAL] = [
  ['Z', '+00:00', ''],
  ['', 'Z', '+00:00'],
]
const SCALES: Partial<Record<ScalarName, Scale>> = {
  dateTime: calendar(0, 19, MINUTE, YEAR, ZONED),
  dateTimeStamp: calendar(0, 19, MINUTE, YEAR, ZONED),
  time: calendar(11, 19, MINUTE, DAY, ZONED),
  date: calendar(0, 10, DAY, YEAR, LOCAL),
  gYearMonth: calendar(0, 7, DAY, YEAR, LOCAL),
  gYear: calendar(0, 4, DAY, YEAR, LOCAL),
  gMonth: calendar(5, 7, DAY, YEAR, LOCAL, '--'),
  gMonthDay: calendar(5, 10, DAY, 366 * DAY, LOCAL, '--'),
  gDay: calendar(8, 10, DAY, 31 * DAY, LOCAL, '---'),
  duration: duration(HOUR, 7 * DAY, daysAndTime),
  dayTimeDuration: duration(HOUR, 7 * DAY, daysAndTime),
  yearMonthDuration: duration(MONTH, 5 * YEAR, yearsAndMonths),
}

/** Dates, times or durations to try, the most believable first. Nothing for another type. */
export function* timeCandidates(
  type: ScalarName,
  facets: Facets,
  { random, variation }: Wish,
): Generator<string> {
  const scale = SCALES[type]
  if (!scale) return
  const {
    step,
    usual: [usualMin, usualMax],
    unit,
    spell,
  } = scale
  const at = (bound: Bound | undefined, otherwise: number): number =>
    bound ? magnitudeOf(bound.value, type) * unit : otherwise
  const [min, max] = [at(facets.min, -Infinity), at(facets.max, Infinity)]
  const width = (usualMax - usualMin) * Math.min(1 + variation, 5000)
  const low = Math.max(min, Math.min(usualMin, max - width))
  const high = Math.min(max, low + width)
  for (const precision of [step, step, step, step, SECOND, SECOND, 1]) {
    yield* spell(Math.round((low + random.fraction() * (high - low)) / precision) * precision)
  }
  yield* [Math.round((min + max) / 2), min + step, max - step, min + YEAR, max - YEAR]
    .filter(Number.isFinite)
    .flatMap(spell)
  yield* [facets.min, facets.max].flatMap((bound) => (bound ? [String(bound.value)] : []))
}
