import { SCALARS, type ScalarName } from './datatypes.ts'

const YEAR = '-?([1-9][0-9]{3,}|0[0-9]{3})'
const MONTH = '(0[1-9]|1[0-2])'
const DAY = '(0[1-9]|[12][0-9]|3[01])'
const TIME = '(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\\.[0-9]+)?|24:00:00(\\.0+)?)'
const ZONE = '(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))'
const DAY_TIME = '([0-9]+D)?(T(?=[0-9])([0-9]+H)?([0-9]+M)?([0-9]+(\\.[0-9]+)?S)?)?'
const DECIMAL = '[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)'
const FLOAT = `${DECIMAL}([Ee][+-]?[0-9]+)?|[+-]?INF|NaN`

/** The lexical forms of XML Schema 1.1, as patterns without anchors. Whole numbers and free text have no entry. */
export const LEXICAL_FORMS: Readonly<Partial<Record<ScalarName, string>>> = {
  boolean: 'true|false|1|0',
  decimal: DECIMAL,
  double: FLOAT,
  float: FLOAT,
  date: `${YEAR}-${MONTH}-${DAY}${ZONE}?`,
  time: `${TIME}${ZONE}?`,
  dateTime: `${YEAR}-${MONTH}-${DAY}T${TIME}${ZONE}?`,
  dateTimeStamp: `${YEAR}-${MONTH}-${DAY}T${TIME}${ZONE}`,
  gYear: `${YEAR}${ZONE}?`,
  gMonth: `--${MONTH}${ZONE}?`,
  gDay: `---${DAY}${ZONE}?`,
  gYearMonth: `${YEAR}-${MONTH}${ZONE}?`,
  gMonthDay: `--${MONTH}-${DAY}${ZONE}?`,
  duration: `-?P(?=[0-9T])([0-9]+Y)?([0-9]+M)?${DAY_TIME}`,
  yearMonthDuration: '-?P(?=[0-9])([0-9]+Y)?([0-9]+M)?',
  dayTimeDuration: `-?P(?=[0-9T])${DAY_TIME}`,
  hexBinary: '([0-9a-fA-F]{2})*',
  base64Binary:
    '(([A-Za-z0-9+/] ?){4})*(([A-Za-z0-9+/] ?){2}[AEIMQUYcgkosw048] ?=|[A-Za-z0-9+/] ?[AQgw] ?= ?=)?',
  curie: '([a-zA-Z_][\\w.-]*)?:[^\\s]*',
}

const expressions = new Map<ScalarName, RegExp>()

/** Whether `text` spells a value of the type: its form, its range, and a day that the calendar has. */
export function isLexicalForm(text: string, type: ScalarName): boolean {
  const { whole, min, max } = SCALARS[type]
  if (whole)
    return (
      /^[+-]?[0-9]+$/.test(text) &&
      (min === undefined || BigInt(text) >= min) &&
      (max === undefined || BigInt(text) <= max)
    )
  const form = LEXICAL_FORMS[type]
  if (!form) return true
  if (!expressions.has(type)) expressions.set(type, new RegExp(`^(${form})$`))
  return expressions.get(type)!.test(text) && isInCalendar(text, type)
}

function isInCalendar(text: string, type: ScalarName): boolean {
  if (type !== 'gMonthDay' && !type.startsWith('date')) return true
  // A gMonthDay has no year, and reads as one in year 0, which is a leap year.
  const [year, month, day] = /^-?(\d*)-(\d\d)-(\d\d)/
    .exec(text)!
    .slice(1)
    .map((part) => Number(part.slice(-4))) as [number, number, number]
  return day <= new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate()
}
