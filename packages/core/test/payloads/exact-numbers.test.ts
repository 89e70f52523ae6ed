import { expect, test } from 'vitest'
import { emitSample, sampleOf } from '../../src/emit/sample/index.ts'
import { emitSchema, schemaOf } from '../../src/emit/schema/index.ts'
import { runExactValidator } from '../../src/emit/validator/at-run-time.ts'
import { validatorOf } from '../../src/emit/validator/index.ts'
import { parseExactJson } from '../../src/payload/exact-json.ts'
import {
  accepting,
  aspectWith,
  enumeration,
  fixedPoint,
  many,
  property,
  ranged,
  trait,
  typed,
} from './support.ts'

const LONG = typed('xsd:long')
const NEIGHBOURS = enumeration('xsd:integer', '9007199254740992 9007199254740993')
const compact = ({ files }: ReturnType<typeof emitSample>) =>
  (files[0]!.content as string).replace(/\s/g, '')

test.each([
  ['xsd:long', '9223372036854775807'],
  ['xsd:long', '-9223372036854775808'],
  ['xsd:integer', '100000000000000000000000'],
  ['xsd:decimal', '0.12345678901234567890123'],
])('a sample keeps the %s %s', async (type, digits) => {
  const aspect = await aspectWith(typed(type), `:value samm:exampleValue "${digits}"^^${type} .`)
  expect(compact(emitSample(aspect))).toBe(`{"value":${digits}}`)
  expect(sampleOf(aspect).unwrap()).toStrictEqual({ value: Number(digits) })
  expect((await validatorOf(aspect)).is(sampleOf(aspect).unwrap())).toBe(true)
})

test('a sample finds a value between two JavaScript numbers', async () => {
  const aspect = await aspectWith(ranged('xsd:long', '9007199254740993', '9007199254740993'))
  expect(compact(emitSample(aspect))).toBe('{"value":9007199254740993}')
})

test('a schema keeps the digits of bounds and values', async () => {
  const bounded = await aspectWith(ranged('xsd:long', '9007199254740993'))
  expect(compact(emitSchema(bounded))).toContain(
    '"minimum":9007199254740993,"maximum":9223372036854775807',
  )
  const listed = await aspectWith(NEIGHBOURS)
  expect(compact(emitSchema(listed))).toContain('"enum":[9007199254740992,9007199254740993]')
  // With plain numbers the two are one, and a repeat would make the schema invalid.
  expect(accepting(schemaOf(listed))({ value: 2 ** 53 })).toBe(true)
})

test.each([
  [LONG, '9223372036854775807', []],
  [LONG, '9223372036854775808', ['range']],
  [LONG, '-9223372036854775809', ['range']],
  [LONG, '1.00000000000000000001', ['type']],
  [typed('xsd:integer'), '1e999', []],
  [typed('xsd:double'), '1e999', ['type']],
  [ranged('xsd:double', 0, '0.1'), '0.10000000000000001', []],
  [ranged('xsd:decimal', 0, '0.1'), '0.10000000000000001', ['range']],
  [trait(typed('xsd:decimal'), fixedPoint(18, 3)), '999999999999999999.999', []],
  [trait(typed('xsd:decimal'), fixedPoint(18, 3)), '99999999999999999.9999', ['fixed-point']],
  [many('Set', LONG), '[9007199254740992, 9007199254740993]', []],
  [many('Set', LONG), '[9007199254740993, 9007199254740993.0]', ['unique']],
  [NEIGHBOURS, '9007199254740993', []],
  [NEIGHBOURS, '9007199254740995', ['enumeration']],
  [enumeration('xsd:double', '1e-1'), '0.10000000000000001', []],
  [enumeration(':Code', ':Large'), '{ "id": 9007199254740993 }', []],
  [enumeration(':Code', ':Large'), '{ "id": 9007199254740992 }', ['enumeration']],
  ['samm-c:MultiLanguageText', '9007199254740993', ['type']],
])('a payload file is checked by every digit: %s, %s', async (characteristic, json, kinds) => {
  const aspect = await aspectWith(
    characteristic,
    `:Code a samm:Entity ; samm:properties ( :id ) . ${property('id', LONG)}
    :Large a :Code ; :id "9007199254740993"^^xsd:long .`,
  )
  const payload = parseExactJson(`{ "value": ${json} }`)
  const { issues = [] } = runExactValidator(aspect, false).validate(payload)
  expect(issues.map(({ kind }) => kind)).toEqual(kinds)
})
