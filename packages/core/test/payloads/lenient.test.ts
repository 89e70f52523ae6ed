import { expect, test } from 'vitest'
import { aspectOf } from '../../../../scripts/test-support/models.ts'
import { validatorOf } from '../../src/emit/validator/index.ts'
import {
  aspectWith,
  either,
  encoding,
  enumeration,
  fixedPoint,
  language,
  length,
  many,
  pattern,
  property,
  ranged,
  SHAPES,
  single,
  trait,
  typed,
} from './support.ts'

const TEXT = 'samm-c:Text'
const DIGITS = trait(TEXT, pattern('^\\d+$'))
const GERMAN = trait('samm-c:MultiLanguageText', language('de'))

const lenientFor = async (characteristic: string) =>
  (await validatorOf(await aspectWith(characteristic, SHAPES))).lenient

test.each([
  ['type', typed('xsd:int'), 1.5],
  ['format', typed('xsd:date'), 'yesterday'],
  ['range', ranged('xsd:int', 1, 5), 6],
  ['length', trait(TEXT, length(2)), 'a'],
  ['length', trait(many('List', TEXT), length(1)), []],
  ['pattern', DIGITS, 'x'],
  ['fixed-point', trait(typed('xsd:decimal'), fixedPoint(1, 1)), 1.25],
  ['encoding', trait(TEXT, encoding('US-ASCII')), 'ö'],
  ['language', GERMAN, { en: 'Yes' }],
  ['unique', many('Set', TEXT), ['a', 'a']],
  // As a Circle it would have only one fault, but that one is an error.
  ['type', single(':Shape'), { label: 'x', width: 0.5, height: 1 }],
])('warns of an issue of the kind %s in %s', async (kind, characteristic, value) => {
  const lenient = await lenientFor(characteristic)
  const payload = { value }
  expect(lenient.validate(payload)).toEqual({
    ok: true,
    value: payload,
    warnings: [expect.objectContaining({ kind })],
  })
  expect([lenient.is(payload), lenient.parse(payload)]).toEqual([true, payload])
})

test.each([
  ['required', TEXT, undefined],
  ['type', TEXT, 1],
  ['type', typed('xsd:int'), '1'],
  ['type', GERMAN, { en: 1 }],
  ['type', trait(many('List', TEXT), length(2)), [null]],
  ['enumeration', enumeration('xsd:string', '"a"'), 'b'],
  ['either', either(DIGITS, TEXT), { left: 'x', right: 'y' }],
  ['required', single(':Shape'), { label: 'x', width: 0.5 }],
])('refuses an issue of the kind %s in %s', async (kind, characteristic, value) => {
  const lenient = await lenientFor(characteristic)
  expect(lenient.validate({ value })).toMatchObject({ ok: false, issues: [{ kind }] })
  expect(lenient['~standard'].validate({ value }).issues).toHaveLength(1)
  expect(lenient.is({ value })).toBe(false)
  expect(() => lenient.parse({ value })).toThrow(expect.objectContaining({ name: 'PayloadError' }))
})

test('finds an error behind more warnings than it lists', async () => {
  const lenient = await lenientFor(many('List', DIGITS))
  const texts = Array(500).fill('x')
  const listed = { warnings: { length: 100 }, warningsTruncated: true }
  expect(lenient.validate({ value: texts })).toMatchObject({ ok: true, ...listed })
  expect(lenient.validate({ value: [...texts, 1] })).toMatchObject({
    issues: [{ path: ['value', 500] }],
    ...listed,
  })
  expect(lenient.validate({ value: Array(500).fill(1) }).truncated).toBe(true)
})

test('checks Operations and Events', async () => {
  const aspect = await aspectOf(`
    :Test a samm:Aspect ; samm:properties ( ) ; samm:operations ( :find ) ; samm:events ( :Found ) .
    :find a samm:Operation ; samm:input ( :id ) ; samm:output :id .
    :Found a samm:Event ; samm:parameters ( :id ) . ${property('id', DIGITS)}`)
  const { operations, events } = (await validatorOf(aspect)).lenient
  const results = [
    operations.find!.input.validate({ id: 'x' }),
    operations.find!.output!.validate('x'),
    events.Found!.validate({ id: 'x' }),
  ]
  expect(results).toMatchObject(Array(3).fill({ ok: true, warnings: [{ kind: 'pattern' }] }))
})
