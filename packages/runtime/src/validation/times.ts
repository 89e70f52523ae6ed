/** Whether the month has the day, in a date, timestamp or gMonthDay that has the right form. */
export function isInCalendar(text: string): boolean {
  const monthAt = text.indexOf('-', 1) + 1
  const day = Number(text.slice(monthAt + 3, monthAt + 5))
  if (day <= 28) return true
  // The calendar repeats every 400 years, so the last four digits of the year decide. A gMonthDay
  // has none, and reads as in year 0, which is a leap year.
  const year = Number(text.slice(0, monthAt - 1).slice(-4)) || 0
  const month = Number(text.slice(monthAt, monthAt + 2))
  return day <= new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate()
}

/**
 * Milliseconds since 1970. `before` and `after` complete a partial date or a time to a timestamp.
 * A value without a zone counts as UTC.
 */
export function toInstant(text: string, before: string, after: string): number {
  const [, local = '', sign, zoneHours = 0, zoneMinutes = 0] =
    /^(?:---?)?(.*?)(?:Z|([+-])(\d\d):(\d\d))?$/.exec(text) ?? []
  const parts = /^(-?\d+)-(\d+)-(\d+)T(\d+):(\d+):(.*)/.exec(before + local + after) ?? []
  const [, year = NaN, month = 0, day = 0, hours = 0, minutes = 0, seconds = 0] = parts.map(Number)

  // `Date` ends at year 275760, and takes year 50 for 1950. 400 years have 146097 days.
  const cycles = Math.floor(year / 400) - 5
  const days = Date.UTC(year - cycles * 400, month - 1, day) / 86400000 + cycles * 146097
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes))
  return ((days * 24 + hours) * 60 + minutes - offset) * 60000 + Math.floor(seconds * 1000 + 1e-6)
}

/** The length of a duration. Months and years count with their mean lengths. */
export function toSeconds(text: string): number {
  const [, ...counts] =
    /P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?/.exec(text) ?? []
  const units = [31556952, 2629746, 86400, 3600, 60, 1]
  const seconds = units.reduce((sum, unit, index) => sum + unit * Number(counts[index] ?? 0), 0)
  return text.startsWith('-') ? -seconds : seconds
}
