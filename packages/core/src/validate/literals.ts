import type { LiteralTerm } from '../migrate/graph.ts'
import { literalFrom } from '../model/values.ts'
import { SCALAR_NAMES, scalarNamed, type ScalarName } from '../vocabulary/datatypes.ts'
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

/** Whether a literal is a value of its own data type. */
export function isWellFormed(term: LiteralTerm): boolean {
  const type = scalarNamed(term.datatype)
  if (type === undefined || type === 'string' || type === 'langString') return true
  const { lexical } = literalFrom(term)
  return type === 'anyURI'
    ? !/[\s<>"{}|\\^`]|%(?![0-9a-f]{2})/i.test(lexical)
    : isLexicalForm(lexical, type)
}

const FAMILIES = [/^(date|time|g[A-Z])/, /duration/i].map((family) =>
  SCALAR_NAMES.filter((name) => family.test(name)),
)

/** ESMF takes any text as a curie, and does not tell one form of date or duration from another. */
export function passesInEsmf({ value, datatype }: LiteralTerm): boolean {
  const type = scalarNamed(datatype)!
  return (
    type === 'curie' ||
    FAMILIES.some(
      (family) =>
        family.includes(type) && family.some((sibling) => isLexicalForm(value.trim(), sibling)),
    )
  )
}

/** Reports a literal that is no value of its own data type, and returns whether it is one. */
export function checkLiteral(scope: Scope, term: LiteralTerm, blocks: boolean): boolean {
  if (isWellFormed(term)) return true
  const type = scalarNamed(term.datatype)!
  // A URI with a space in it is still a well-defined string.
  const data = {
    value: scope.show(term),
    dataType: scope.short(term.datatype),
    example: EXAMPLES[type],
    blocks: blocks && type !== 'anyURI',
  }
  if (passesInEsmf(term)) scope.reportBeyondEsmf('invalid-literal', data, term)
  else scope.report('invalid-literal', data, term)
  return false
}
