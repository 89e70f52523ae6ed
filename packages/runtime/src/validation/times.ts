const readTwoDigits = (text: string, index: number): number =>
  (text.charCodeAt(index) - 48) * 10 + text.charCodeAt(index + 1) - 48

/** Whether the month has the day, in a date, timestamp or gMonthDay that has the right form. */
export function isInCalendar(text: string): boolean {
  const yearEnd = text.indexOf('-', 1)
  const month = readTwoDigits(text, yearEnd + 1)
  const day = readTwoDigits(text, yearEnd + 4)
  if (month !== 2) return day < 31 || ![4, 6, 9, 11].includes(month)
  if (day !== 29) return day < 29
  // The last four digits of the year decide. A gMonthDay has none, and reads as in year 0.
  const year = Number(text.slice(0, yearEnd).slice(-4)) || 0
  return year % (year % 100 === 0 ? 400 : 4) === 0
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
  // As a time of day, 24:00:00 is 00:00:00. In a timestamp, it is the start of the next day.
  const hoursOfDay = before ? hours % 24 : hours
  return ((days * 24 + hoursOfDay) * 60 + minutes - offset) * 60000 + seconds * 1000
}

/** The length of a duration. Months and years count with their mean lengths. */
export function toSeconds(text: string): number {
  const [, ...counts] =
    /P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?/.exec(text) ?? []
  const units = [31556952, 2629746, 86400, 3600, 60, 1]
  const seconds = units.reduce((sum, unit, index) => sum + unit * Number(counts[index] ?? 0), 0)
  return text.startsWith('-') ? -seconds : seconds
}
