import { isBase64, isHex } from '@samm/runtime/validation/text.ts'
import { isInCalendar } from '@samm/runtime/validation/times.ts'
import { SCALARS, type ScalarName } from './datatypes.ts'

const YEAR = '-?([1-9][0-9]{3,}|0[0-9]{3})'
const MONTH = '(0[1-9]|1[0-2])'
const DAY = '(0[1-9]|[12][0-9]|3[01])'
const TIME = '(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\\.[0-9]+)?|24:00:00(\\.0+)?)'
const ZONE = '(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))'
const DAY_TIME = '([0-9]+D)?(T(?=[0-9])([0-9]+H)?([0-9]+M)?([0-9]+(\\.[0-9]+)?S)?)?'
const DECIMAL = '[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)'
const FLOAT = `${DECIMAL}([Ee][+-]?[0-9]+)?|[+-]?INF|NaN`

/**
 * The lexical forms of XML Schema 1.1, as patterns without anchors. Whole numbers and free text
 * have no entry.
 */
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

/** Whether the values of a type have both a month and a day. */
export const hasCalendarDay = (type: ScalarName): boolean =>
  type === 'gMonthDay' || type.startsWith('date')

const expressions = new Map<string, RegExp>()

function matchesForm(text: string, form: string): boolean {
  const expression = expressions.get(form) ?? new RegExp(`^(${form})$`)
  expressions.set(form, expression)
  return expression.test(text)
}

function isWholeNumberOf(text: string, type: ScalarName): boolean {
  if (!/^[+-]?[0-9]+$/.test(text)) return false
  const { min, max } = SCALARS[type]
  if (min !== undefined && BigInt(text) < min) return false
  return max === undefined || BigInt(text) <= max
}

/** Whether `text` spells a value of the type: its form, its range, and a day of the calendar. */
export function isLexicalForm(text: string, type: ScalarName): boolean {
  if (SCALARS[type].whole) return isWholeNumberOf(text, type)
  if (type === 'base64Binary') return isBase64(text)
  if (type === 'hexBinary') return isHex(text)
  const form = LEXICAL_FORMS[type]
  if (form === undefined) return true
  return matchesForm(text, form) && (!hasCalendarDay(type) || isInCalendar(text))
}
