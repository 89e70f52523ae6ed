import { SCALARS, type ScalarName } from '../vocabulary/datatypes.ts'

const DURATION =
  /^(-?)P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/
const SECONDS_PER_PART = [31_556_952, 2_629_746, 86_400, 3600, 60, 1]

// What each partial date lacks is taken from the first moment of a leap year.
const COMPLETIONS: Readonly<Partial<Record<ScalarName, (text: string) => string>>> = {
  dateTime: (text) => text,
  dateTimeStamp: (text) => text,
  date: (text) => `${text}T00:00:00`,
  time: (text) => `1972-01-01T${text}`,
  gYear: (text) => `${text}-01-01T00:00:00`,
  gYearMonth: (text) => `${text}-01T00:00:00`,
  gMonth: (text) => `1972${text.slice(1)}-01T00:00:00`,
  gMonthDay: (text) => `1972${text.slice(1)}T00:00:00`,
  gDay: (text) => `1972-01${text.slice(2)}T00:00:00`,
}

/** A number that orders the values of a type. `NaN` for a type without an order. A time without a zone counts as UTC. */
export function magnitudeOf(value: string | number, type: ScalarName): number {
  if (typeof value === 'number' || SCALARS[type].json === 'number')
    return Number(String(value).replace('INF', 'Infinity'))
  if (/duration/i.test(type)) {
    const [, sign, ...parts] = DURATION.exec(value) ?? []
    return sign === undefined
      ? NaN
      : (sign ? -1 : 1) *
          parts.reduce((sum, part = '0', index) => sum + Number(part) * SECONDS_PER_PART[index]!, 0)
  }
  const zone = /(Z|[+-]\d\d:\d\d)$/.exec(value)?.[0] ?? ''
  const completed = COMPLETIONS[type]?.(value.slice(0, value.length - zone.length))
  // JavaScript wants a sign and six digits for a year outside 0 to 9999.
  const extended = completed
    ?.replace(
      /^(-?)(\d+)/,
      (_, sign: string, year: string) => (sign || '+') + year.padStart(6, '0'),
    )
    .replace(/^-000000/, '+000000')
  return extended === undefined ? NaN : Date.parse(extended + (zone || 'Z'))
}
