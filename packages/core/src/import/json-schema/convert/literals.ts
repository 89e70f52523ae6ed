import type { Literal } from '../../../model/elements.ts'
import type { ExactJson } from '../../../payload/exact-json.ts'
import { isAnyNumber, isWholeNumber } from '../../../payload/exact-number.ts'
import { SCALARS, type ScalarName } from '../../../vocabulary/datatypes.ts'
import { isLexicalForm } from '../../../vocabulary/lexical.ts'

function spell(value: ExactJson, type: ScalarName): string {
  if (typeof value === 'string') return value
  // JavaScript prints a large whole number with an exponent.
  const needsDigits = typeof value === 'number' && SCALARS[type].whole && Number.isInteger(value)
  if (needsDigits) return BigInt(value).toString()
  return isAnyNumber(value) ? value.toString() : JSON.stringify(value)
}

export const toLiteral = (value: ExactJson, dataType: ScalarName): Literal => ({
  kind: 'Literal',
  lexical: spell(value, dataType),
  dataType,
})

export const canSpell = (value: ExactJson, type: ScalarName): boolean =>
  isLexicalForm(spell(value, type), type)

/** The type that holds each of some numbers with all its digits. */
export function findNumberType(values: readonly ExactJson[]): ScalarName {
  const holdsAll = (type: ScalarName): boolean => values.every((value) => canSpell(value, type))
  if (values.every(isWholeNumber) && holdsAll('integer')) return 'integer'
  return holdsAll('decimal') ? 'decimal' : 'double'
}
