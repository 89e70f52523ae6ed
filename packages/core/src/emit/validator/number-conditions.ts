import { counted } from '../../diagnostics/counted.ts'
import type { AnyNumber } from '../../payload/exact-number.ts'
import { limitsOf } from '../../payload/limits.ts'
import type { ScalarShape } from '../../payload/shape.ts'
import { isFloatingPoint, SCALARS } from '../../vocabulary/datatypes.ts'
import { lowerOperator, upperOperator, type Condition, type Operator } from './conditions.ts'
import type { Script } from './script.ts'

const ORDER = { '>': 'above', '>=': 'at least', '<': 'below', '<=': 'at most' }

/** `subject` as a value of the type. For a float or a double, further digits mean nothing. */
export function printAsType(subject: string, { type }: ScalarShape, script: Script): string {
  return script.options.exact && isFloatingPoint(type) ? `toPlainJson(${subject})` : subject
}

export function listNumberConditions(shape: ScalarShape, script: Script): Condition[] {
  const value = printAsType('value', shape, script)
  const hasAllDigits = script.options.exact && !isFloatingPoint(shape.type)

  function compareWith(operator: Operator, limit: AnyNumber): Condition {
    const printed = script.printValue(limit)
    const test = hasAllDigits
      ? `compareNumbers(value, ${printed}) ${operator} 0`
      : `${value} ${operator} ${printed}`
    return { kind: 'range', expected: `${ORDER[operator]} ${limit}`, test }
  }

  const conditions: Condition[] = [
    SCALARS[shape.type].whole
      ? { kind: 'type', expected: 'a whole number', test: script.call('isInteger', value) }
      : { kind: 'type', expected: 'a number', test: script.call('isFiniteNumber', value) },
  ]
  const { min, max } = limitsOf(shape)
  if (min) conditions.push(compareWith(lowerOperator(min.exclusive), min.value))
  if (max) conditions.push(compareWith(upperOperator(max.exclusive), max.value))
  if (shape.type === 'float') {
    const expected = 'between -3.4028235e+38 and 3.4028235e+38'
    conditions.push({ kind: 'range', expected, test: script.call('fitsFloat', value) })
  }
  if (shape.facets.fixedPoint) {
    const { integer, scale } = shape.facets.fixedPoint
    const digits = `${counted(integer, 'digit')} before the point and ${scale} after it`
    conditions.push({
      kind: 'fixed-point',
      expected: `a number with at most ${digits}`,
      test: script.call('fitsFixedPoint', value, integer, scale),
    })
  }
  return conditions
}
