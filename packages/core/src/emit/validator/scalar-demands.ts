import { magnitudeOf } from '../../payload/order.ts'
import type { Bound, Facets, ScalarShape } from '../../payload/shape.ts'
import { SCALARS, type ScalarName } from '../../vocabulary/datatypes.ts'
import { limitsOf } from '../../payload/limits.ts'
import { lexicalPattern } from '../schema/scalar.ts'
import { literal, type Code, type Demand } from './code.ts'
import { counted } from '../../diagnostics/counted.ts'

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

/** What stands before and after a value of the type in a full timestamp. */
const TIMESTAMP_AROUND: Partial<Record<ScalarName, readonly [string, string]>> = {
  dateTime: ['', ''],
  dateTimeStamp: ['', ''],
  date: ['', 'T00:00:00'],
  time: ['1972-01-01T', ''],
  gYear: ['', '-01-01T00:00:00'],
  gYearMonth: ['', '-01T00:00:00'],
  gMonth: ['1972-', '-01T00:00:00'],
  gMonthDay: ['1972-', 'T00:00:00'],
  gDay: ['1972-01-', 'T00:00:00'],
}

const OUTSIDE_ENCODING: Readonly<Record<string, string>> = {
  'US-ASCII': '[^\\0-\\x7f]',
  'ISO-8859-1': '[^\\0-\\xff]',
}
const LONE_SURROGATE = '\\p{Cs}'

type Operator = '>' | '>=' | '<' | '<='

const ORDER_OF_NUMBERS = { '>': 'above', '>=': 'at least', '<': 'below', '<=': 'at most' }
const ORDER_OF_TIMES = {
  '>': 'after',
  '>=': 'no earlier than',
  '<': 'before',
  '<=': 'no later than',
}
const ORDER_OF_DURATIONS = {
  '>': 'longer than',
  '>=': 'at least',
  '<': 'shorter than',
  '<=': 'at most',
}

export function scalarDemands(shape: ScalarShape, code: Code): Demand[] {
  if (shape.json === 'boolean')
    return [{ kind: 'type', expected: 'true or false', test: `typeof value === 'boolean'` }]
  return shape.json === 'number'
    ? numberDemands(shape)
    : stringDemands(shape.type, shape.facets, code)
}

function numberDemands(shape: ScalarShape): Demand[] {
  const { whole, min: typeMin, max: typeMax } = SCALARS[shape.type]
  const { min, max } = limitsOf(shape)
  const { fixedPoint } = shape.facets
  const spelt = (limit: number): string =>
    String([typeMin, typeMax].find((exact) => Number(exact) === limit) ?? limit)
  const range = (operator: Operator, limit: number): Demand => ({
    kind: 'range',
    expected: `${ORDER_OF_NUMBERS[operator]} ${spelt(limit)}`,
    test: `value ${operator} ${limit}`,
  })
  const demands: Demand[] = [
    {
      kind: 'type',
      expected: whole ? 'a whole number' : 'a number',
      test: whole ? 'Number.isInteger(value)' : 'Number.isFinite(value)',
    },
  ]
  if (min) demands.push(range(min.exclusive ? '>' : '>=', min.value))
  if (max) demands.push(range(max.exclusive ? '<' : '<=', max.value))
  if (fixedPoint) {
    demands.push({
      kind: 'fixed-point',
      expected: `a number with at most ${counted(fixedPoint.integer, 'digit')} before the point and ${fixedPoint.scale} after it`,
      test: `Math.abs(value) < 1e${Math.min(fixedPoint.integer, 400)} && Number(value.toFixed(${Math.min(fixedPoint.scale, 100)})) === value`,
    })
  }
  return demands
}

export function stringDemands(type: ScalarName, facets: Facets, code: Code): Demand[] {
  const { min, max, minLength, maxLength, patterns, encoding } = facets
  const demands: Demand[] = [
    { kind: 'type', expected: 'a string', test: `typeof value === 'string'` },
  ]
  // Lengths come first, so that a pattern never meets a text that is too long.
  if (minLength) demands.push(lengthDemand('>=', minLength, code))
  if (maxLength !== undefined) demands.push(lengthDemand('<=', maxLength, code))
  if (FORMS[type])
    demands.push({ kind: 'format', expected: FORMS[type], test: formTest(type, code) })
  if (min) demands.push(timeDemand(type, min, min.exclusive ? '>' : '>=', code))
  if (max) demands.push(timeDemand(type, max, max.exclusive ? '<' : '<=', code))
  if (encoding) {
    const outside = code.pattern(OUTSIDE_ENCODING[encoding] ?? LONE_SURROGATE, 'u')
    demands.push({
      kind: 'encoding',
      expected: `text in ${encoding}`,
      test: `!${outside}.test(value)`,
    })
  }
  for (const { source, flags } of patterns) {
    demands.push({
      kind: 'pattern',
      expected: `text that matches ${source}`,
      test: `${code.pattern(source, flags)}.test(value)`,
    })
  }
  return demands
}

const lengthDemand = (operator: Operator, length: number, code: Code): Demand => ({
  kind: 'length',
  expected: `${ORDER_OF_NUMBERS[operator]} ${counted(length, 'character')} long`,
  test: `${code.call('lengthOf', 'value')} ${operator} ${length}`,
})

function formTest(type: ScalarName, code: Code): string {
  if (type === 'base64Binary') return code.call('isBase64', 'value')
  if (type === 'hexBinary') return `value.length % 2 === 0 && /^[0-9a-fA-F]+$/.test(value)`
  const form = `${code.pattern(lexicalPattern(type)!)}.test(value)`
  return type === 'gMonthDay' || type.startsWith('date')
    ? `${form} && ${code.call('isInCalendar', 'value')}`
    : form
}

function timeDemand(type: ScalarName, bound: Bound, operator: Operator, code: Code): Demand {
  const around = TIMESTAMP_AROUND[type]
  const magnitude = around
    ? code.call('instantOf', 'value', ...around.map(literal))
    : code.call('secondsOf', 'value')
  return {
    kind: 'range',
    expected: `${(around ? ORDER_OF_TIMES : ORDER_OF_DURATIONS)[operator]} ${bound.value}`,
    test: `${magnitude} ${operator} ${magnitudeOf(bound.value, type)}`,
  }
}
