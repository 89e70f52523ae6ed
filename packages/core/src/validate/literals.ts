import type { LiteralTerm } from '../migrate/graph.ts'
import { literalFrom } from '../model/values.ts'
import { SCALAR_NAMES, scalarNamed, SCALARS, type ScalarName } from '../vocabulary/datatypes.ts'
import { isLexicalForm } from '../vocabulary/lexical.ts'
import type { Scope } from './scope.ts'

const EXAMPLES: Readonly<Partial<Record<ScalarName, string>>> = {
  boolean: 'true',
  decimal: '1.5',
  double: '1.5E3',
  float: '1.5E3',
  date: '2030-01-31',
  time: '14:30:00',
  dateTime: '2030-01-31T14:30:00',
  dateTimeStamp: '2030-01-31T14:30:00Z',
  gYear: '2030',
  gMonth: '--01',
  gDay: '---31',
  gYearMonth: '2030-01',
  gMonthDay: '--01-31',
  duration: 'P1DT2H',
  yearMonthDuration: 'P1Y6M',
  dayTimeDuration: 'P1DT2H',
  hexBinary: '0FB7',
  base64Binary: 'U0FNTQ==',
  anyURI: 'https://example.com/a%20b',
  curie: 'unit:metre',
}

const FORBIDDEN_IN_URI = /[\s<>"{}|\\^`]|%(?![0-9a-f]{2})/i

/** Whether a literal is a value of its own data type. */
export function isWellFormed(term: LiteralTerm): boolean {
  const type = scalarNamed(term.datatype)
  if (type === undefined || type === 'string' || type === 'langString') return true
  const { lexical } = literalFrom(term)
  return type === 'anyURI' ? !FORBIDDEN_IN_URI.test(lexical) : isLexicalForm(lexical, type)
}

const DATE_TYPES = SCALAR_NAMES.filter((name) => /^(date|time|g[A-Z])/.test(name))
const DURATION_TYPES = SCALAR_NAMES.filter((name) => /duration/i.test(name))

/** ESMF takes any text as a curie, and does not tell one form of date or duration from another. */
export function passesInEsmf({ value, datatype }: LiteralTerm): boolean {
  const type = scalarNamed(datatype)
  if (!type || type === 'curie') return true
  const family = [DATE_TYPES, DURATION_TYPES].find((types) => types.includes(type)) ?? []
  return family.some((sibling) => isLexicalForm(value.trim(), sibling))
}

/** How other languages and locales write a value, and what XML Schema has instead. */
const FOREIGN_NUMBERS: readonly (readonly [RegExp, string])[] = [
  [/^[+-]?\d+,\d+$/, 'A number has a point for its fraction, and no commas.'],
  [/^(nan|[+-]?inf(inity)?)$/i, 'Only xsd:float and xsd:double have "NaN", "INF" and "-INF".'],
]

function nameSlip(text: string, type: ScalarName): string | undefined {
  if (SCALARS[type].json === 'number') return FOREIGN_NUMBERS.find(([form]) => form.test(text))?.[1]
  const lacksT = DATE_TYPES.includes(type) && isLexicalForm(text.replace(' ', 'T'), type)
  return lacksT ? 'Write a "T" between the date and the time.' : undefined
}

/** Reports a literal that is no value of its own data type, and returns whether it is one. */
export function checkLiteral(scope: Scope, term: LiteralTerm, blocks: boolean): boolean {
  const type = scalarNamed(term.datatype)
  if (!type || isWellFormed(term)) return true
  const advice = nameSlip(term.value, type)
  const data = {
    ...(advice && { advice }),
    value: scope.show(term),
    dataType: scope.short(term.datatype),
    example: EXAMPLES[type],
    // A URI with a space in it is still a well-defined string.
    blocks: blocks && type !== 'anyURI',
  }
  if (passesInEsmf(term)) scope.reportBeyondEsmf('invalid-literal', data, term)
  else scope.report('invalid-literal', data, term)
  return false
}
