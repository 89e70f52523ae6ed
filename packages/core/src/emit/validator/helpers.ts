// The functions that generated checks call, as source text: a validator imports nothing, and holds only those that it needs.
export const HELPERS = {
  isObject: `const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value)`,

  own: `const own = (object, key) => (Object.hasOwn(object, key) ? object[key] : undefined)`,

  keysOf: `const keysOf = (object) => Object.keys(object).filter((key) => object[key] !== undefined)`,

  lengthOf: `function lengthOf(text) {
  let length = 0
  for (let index = 0; index < text.length; index += text.codePointAt(index) > 0xffff ? 2 : 1) length++
  return length
}`,

  // Writes the same text as `canonicalJson`.
  canonical: `function canonical(value) {
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? JSON.stringify(value) : String(value)
  if (Array.isArray(value)) return '[' + value.map(canonical).join() + ']'
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined)
  return '{' + entries.map(([key, inner]) => JSON.stringify(key) + ':' + canonical(inner)).sort().join() + '}'
}`,

  // A gMonthDay has no year, and reads as one in year 0, which is a leap year.
  isInCalendar: String.raw`function isInCalendar(text) {
  const [year, month, day] = /^-?(\d*)-(\d\d)-(\d\d)/.exec(text).slice(1).map((part) => Number(part.slice(-4)))
  return day <= new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate()
}`,

  // The pattern of the lexical form would run out of stack on an attachment of some megabytes.
  isBase64: `function isBase64(text) {
  const packed = text.replaceAll(' ', '')
  const ending = /^([A-Za-z0-9+/]{4}|[A-Za-z0-9+/]{2}[AEIMQUYcgkosw048]=|[A-Za-z0-9+/][AQgw]==)?$/
  return packed.length % 4 === 0 && !/[^A-Za-z0-9+/]/.test(packed.slice(0, -4)) && ending.test(packed.slice(-4)) && !/^ | {2}/.test(text)
}`,

  // This and `secondsOf` give the numbers of `magnitudeOf`. `before` and `after` complete a partial date to a timestamp.
  instantOf: String.raw`function instantOf(text, before, after) {
  const [, local, sign, zoneHours = 0, zoneMinutes = 0] = /^(?:---?)?(.*?)(?:Z|([+-])(\d\d):(\d\d))?$/.exec(text)
  const [year, month, day, hours, minutes, seconds] = /^(-?\d+)-(\d+)-(\d+)T(\d+):(\d+):(.*)/.exec(before + local + after).slice(1).map(Number)
  const cycles = Math.floor(year / 400) - 5
  const days = Date.UTC(year - cycles * 400, month - 1, day) / 86400000 + cycles * 146097
  const offset = (sign === '-' ? -1 : 1) * (zoneHours * 60 + Number(zoneMinutes))
  return ((days * 24 + hours) * 60 + minutes - offset) * 60000 + Math.floor(seconds * 1000 + 1e-6)
}`,

  secondsOf: String.raw`function secondsOf(text) {
  const parts = /P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?/.exec(text)
  const seconds = [31556952, 2629746, 86400, 3600, 60, 1].reduce((sum, unit, index) => sum + unit * (parts[index + 1] ?? 0), 0)
  return text.startsWith('-') ? -seconds : seconds
}`,
}

export type Helper = keyof typeof HELPERS
