import { counted } from '../../diagnostics/counted.ts'
import type { Encoding } from '../../model/characteristics.ts'
import { magnitudeOf, TIMESTAMP_AROUND } from '../../payload/order.ts'
import type { Bound, Facets } from '../../payload/shape.ts'
import type { ScalarName } from '../../vocabulary/datatypes.ts'
import { hasCalendarDay, LEXICAL_FORMS } from '../../vocabulary/lexical.ts'
import { lowerOperator, upperOperator, type Condition, type Operator } from './conditions.ts'
import type { HelperName, Script } from './script.ts'
import { PURE, quoted } from './syntax.ts'

const FORMS: Partial<Record<ScalarName, string>> = {
  date: 'a date such as 2024-02-29',
  time: 'a time such as 14:30:00',
  dateTime: 'a date and time such as 2024-02-29T14:30:00Z',
  dateTimeStamp: 'a date and time with a zone, such as 2024-02-29T14:30:00Z',
  gYear: 'a year such as 2024',
  gMonth: 'a month such as --02',
  gDay: 'a day such as ---29',
  gYearMonth: 'a year and month such as 2024-02',
  gMonthDay: 'a month and day such as --02-29',
  duration: 'a duration such as P1DT12H',
  yearMonthDuration: 'a duration in years and months, such as P1Y6M',
  dayTimeDuration: 'a duration in days and time, such as P1DT12H',
  hexBinary: 'pairs of hexadecimal digits',
  base64Binary: 'Base64',
  curie: 'a prefix and a name, such as unit:metre',
}

const TIME_ORDER = { '>': 'after', '>=': 'no earlier than', '<': 'before', '<=': 'no later than' }
const DURATION_ORDER = {
  '>': 'longer than',
  '>=': 'at least',
  '<': 'shorter than',
  '<=': 'at most',
}

const ENCODING_TESTS: Partial<Record<Encoding, HelperName>> = {
  'US-ASCII': 'isAscii',
  'ISO-8859-1': 'isLatin1',
}

export function listStringConditions(
  type: ScalarName,
  facets: Facets,
  script: Script,
): Condition[] {
  const { min, max, minLength, maxLength, patterns, encoding } = facets
  const conditions: Condition[] = [
    { kind: 'type', expected: 'a string', test: 'typeof value === "string"' },
  ]
  // Lengths come first, so that a pattern never meets a text that is too long.
  if (minLength) {
    const expected = `at least ${counted(minLength, 'character')} long`
    conditions.push({
      kind: 'length',
      expected,
      test: script.call('hasMinLength', 'value', minLength),
    })
  }
  if (maxLength !== undefined) {
    const expected = `at most ${counted(maxLength, 'character')} long`
    conditions.push({
      kind: 'length',
      expected,
      test: script.call('hasMaxLength', 'value', maxLength),
    })
  }
  const form = FORMS[type]
  if (form) conditions.push({ kind: 'format', expected: form, test: printFormTest(type, script) })
  if (min) conditions.push(compareTime(type, min, lowerOperator(min.exclusive), script))
  if (max) conditions.push(compareTime(type, max, upperOperator(max.exclusive), script))
  if (encoding) {
    const test = script.call(ENCODING_TESTS[encoding] ?? 'isWellFormed', 'value')
    conditions.push({ kind: 'encoding', expected: `text in ${encoding}`, test })
  }
  for (const pattern of patterns) {
    const expected = `text that matches ${pattern.written ?? pattern.source}`
    conditions.push({ kind: 'pattern', expected, test: printMatch(pattern, script) })
  }
  return conditions
}

/** The conditions on the keys of an `rdf:langString`. */
export function listLanguageConditions({ language, locale }: Facets, script: Script): Condition[] {
  const conditions: Condition[] = [
    {
      kind: 'language',
      expected: 'an object whose keys are language tags',
      test: `Object.keys(value).every(${script.use('isLanguageTag')})`,
    },
  ]
  for (const wanted of [language, locale]) {
    if (!wanted) continue
    const isWanted = script.call('isInLanguage', 'tag', quoted(wanted))
    conditions.push({
      kind: 'language',
      expected: `text in the language ${wanted} only`,
      test: `Object.keys(value).every((tag) => ${isWanted})`,
    })
  }
  return conditions
}

/** An escape, a class of characters, or the bracket that opens a group with a number. */
const PATTERN_TOKEN = /\\.|\[(?:\\.|[^\\\]])*\]|\((?!\?)/gs

/** Groups that capture are slower, and a repeated one runs out of stack on some megabytes. */
function removeCaptures(source: string): string {
  const hasBackreference = /\\[1-9]/.test(source)
  if (hasBackreference) return source
  return source.replace(PATTERN_TOKEN, (token) => (token === '(' ? '(?:' : token))
}

function printMatch({ source, flags }: { source: string; flags: string }, script: Script): string {
  const expression = `${PURE} new RegExp(${quoted(removeCaptures(source))}, ${quoted(flags)})`
  return `${script.declareConstant('pattern', '', expression)}.test(value)`
}

function printFormTest(type: ScalarName, script: Script): string {
  if (type === 'base64Binary') return script.call('isBase64', 'value')
  // The schema refuses an empty one, as ESMF's does, and the validator must not allow more.
  if (type === 'hexBinary') return `value !== "" && ${script.call('isHex', 'value')}`
  const matchesForm = printMatch({ source: `^(${LEXICAL_FORMS[type]})$`, flags: '' }, script)
  if (!hasCalendarDay(type)) return matchesForm
  return `${matchesForm} && ${script.call('isInCalendar', 'value')}`
}

function compareTime(
  type: ScalarName,
  bound: Bound,
  operator: Operator,
  script: Script,
): Condition {
  const around = TIMESTAMP_AROUND[type]
  const magnitude = around
    ? script.call('toInstant', 'value', ...around.map(quoted))
    : script.call('toSeconds', 'value')
  const order = around ? TIME_ORDER : DURATION_ORDER
  return {
    kind: 'range',
    expected: `${order[operator]} ${bound.value}`,
    test: `${magnitude} ${operator} ${magnitudeOf(bound.value, type)}`,
  }
}
