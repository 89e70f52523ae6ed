import type { Constraint } from '../../../model/characteristics.ts'
import {
  compareNumbers,
  isAnyNumber,
  isWholeNumber,
  readNumber,
} from '../../../payload/exact-number.ts'
import type { Limit, Limits } from '../../../payload/limits.ts'
import { SCALAR_NAMES, SCALARS, type ScalarName } from '../../../vocabulary/datatypes.ts'
import type { Draft } from '../../definitions.ts'
import type { Schema } from '../read/schema.ts'
import { NO_VALUE } from './constraints.ts'
import { canSpell, toLiteral } from './literals.ts'
import type { ScalarType } from './scalars.ts'
import type { Scope } from './scope.ts'

type End = keyof Limits

const ENDS = {
  min: { inclusive: 'minimum', exclusive: 'exclusiveMinimum', inward: 1, round: Math.ceil },
  max: { inclusive: 'maximum', exclusive: 'exclusiveMaximum', inward: -1, round: Math.floor },
}

/** OpenAPI's formats, and those that schema generators add. */
const FORMATS = new Map<string | undefined, ScalarName>([
  ['int8', 'byte'],
  ['int16', 'short'],
  ['int32', 'int'],
  ['int64', 'long'],
  ['uint8', 'unsignedByte'],
  ['uint16', 'unsignedShort'],
  ['uint32', 'unsignedInt'],
  ['uint64', 'unsignedLong'],
  ['float', 'float'],
  ['double', 'double'],
  ['decimal', 'decimal'],
])

/** The tightest limit at one end. In draft 4, the exclusive keyword is a flag on the other one. */
function readLimit(schema: Schema, end: End, isWhole: boolean): Limit | undefined {
  const { inclusive, exclusive, inward, round } = ENDS[end]
  const keywords = [...schema.take(inclusive), ...schema.take(exclusive)]
  const limits = keywords.flatMap(({ key, value, parent }): Limit[] => {
    if (!isAnyNumber(value)) return []
    if (isWhole && !isWholeNumber(value)) return [{ value: round(Number(value)), exclusive: false }]
    return [{ value, exclusive: key === exclusive || parent?.child(exclusive)?.value === true }]
  })
  const tightestFirst = (a: Limit, b: Limit): number =>
    inward * compareNumbers(b.value, a.value) || Number(b.exclusive) - Number(a.exclusive)
  return limits.sort(tightestFirst)[0]
}

function isEmpty({ min, max }: Limits, isWhole: boolean): boolean {
  if (!min || !max) return false
  const order = compareNumbers(min.value, max.value)
  if (order !== 0 && isWhole && min.exclusive && max.exclusive) {
    return order > 0 || Number(max.value) - Number(min.value) === 1
  }
  return order > 0 || (order === 0 && (min.exclusive || max.exclusive))
}

/** Whether a limit, or the lack of one, is just what a type has anyway. */
function isLimitOf(type: ScalarName, end: End, limit: Limit | undefined): boolean {
  const own = SCALARS[type][end]
  if (!limit || own === undefined) return !limit && own === undefined
  return !limit.exclusive && compareNumbers(limit.value, readNumber(String(own))) === 0
}

const findTypeWithLimits = ({ min, max }: Limits): ScalarName | undefined =>
  SCALAR_NAMES.find(
    (type) => SCALARS[type].whole && isLimitOf(type, 'min', min) && isLimitOf(type, 'max', max),
  )

function chooseType(schema: Schema, limits: Limits, isWhole: boolean, scope: Scope): ScalarName {
  const values = [limits.min, limits.max].flatMap((limit) => limit?.value ?? [])
  const holdsLimits = (type: ScalarName): boolean => values.every((value) => canSpell(value, type))
  for (const format of schema.find('format')) {
    const type = FORMATS.get(format.text)
    if (!type || Boolean(SCALARS[type].whole) !== isWhole || !holdsLimits(type)) continue
    scope.findings.markUsed(format)
    return type
  }
  const exact = findTypeWithLimits(limits)
  if (isWhole) return exact ?? 'integer'
  if (scope.isFromModel && exact && values.length === 2) {
    // The schema of a model says "number" for whole numbers too.
    scope.findings.addNarrowing(
      `These are the limits of xsd:${exact}, so fractions are refused`,
      schema.at,
    )
    return exact
  }
  const hasLongLimit = values.some((value) => typeof value !== 'number')
  return hasLongLimit && holdsLimits('decimal') ? 'decimal' : 'double'
}

function toRange(limits: Limits, type: ScalarName): Draft<Constraint>[] {
  const [min, max] = (['min', 'max'] as const).map((end) =>
    isLimitOf(type, end, limits[end]) ? undefined : limits[end],
  )
  if (!min && !max) return []
  return [
    {
      kind: 'RangeConstraint',
      minValue: min && toLiteral(min.value, type),
      maxValue: max && toLiteral(max.value, type),
      lowerBoundDefinition: min?.exclusive ? 'GREATER_THAN' : 'AT_LEAST',
      upperBoundDefinition: max?.exclusive ? 'LESS_THAN' : 'AT_MOST',
    },
  ]
}

export function readNumeric(schema: Schema, isInteger: boolean, scope: Scope): ScalarType {
  const steps = schema.find('multipleOf')
  const isWhole = isInteger || steps.some(({ value }) => isWholeNumber(value))
  scope.findings.markUsed(...steps.filter(({ value }) => value === 1))

  const stated = { min: readLimit(schema, 'min', isWhole), max: readLimit(schema, 'max', isWhole) }
  const hasValues = !isEmpty(stated, isWhole)
  if (!hasValues) scope.findings.addLoss(NO_VALUE, schema.at)
  const limits = hasValues ? stated : {}
  const type = chooseType(schema, limits, isWhole, scope)
  return { type, constraints: toRange(limits, type) }
}
