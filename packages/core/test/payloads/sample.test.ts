import { expect, test } from 'vitest'
import { aspectOf, NAMESPACE } from '../../../../scripts/test-support/models.ts'
import { emitSample } from '../../src/emit/sample/index.ts'
import { sampleOf } from '../../src/emit/sample/sample.ts'
import { validatorOf } from '../../src/emit/validator/index.ts'
import {
  aspectWith,
  either,
  enumeration,
  length,
  many,
  pattern,
  property,
  single,
  trait,
  typed,
} from './support.ts'

const TEXT = 'samm-c:Text'
const valueOf = async (characteristic: string, rest?: string, seed = 0) =>
  (sampleOf(await aspectWith(characteristic, rest), { seed }).unwrap() as any).value
const textsNamed = (...names: string[]) =>
  aspectOf(
    `:Test a samm:Aspect ; samm:properties ( ${names.map((name) => `:${name}`).join(' ')} ) . ${names.map((name) => property(name, TEXT)).join(' ')}`,
  )

test('uses an example where it fits', async () => {
  const example = ':value samm:exampleValue "abc" .'
  expect(await valueOf(TEXT, example)).toBe('abc')
  expect(await valueOf(enumeration('xsd:string', '"x" "abc"'), example)).toBe('abc')
  expect(await valueOf(trait(many('Set', TEXT), length(2)), example)).toEqual([
    'abc',
    expect.any(String),
  ])
  expect(await valueOf(trait(TEXT, pattern('^\\d+$')), example)).toMatch(/^\d+$/)
})

test("uses a State's default", async () => {
  expect(
    await valueOf(
      '[ a samm-c:State ; samm:dataType xsd:string ; samm-c:values ( "on" "off" ) ; samm-c:defaultValue "off" ]',
    ),
  ).toBe('off')
})

test('makes values that suit their names', async () => {
  expect(
    sampleOf(await textsNamed('contactEmail', 'partID', 'manualURL', 'remark')).unwrap(),
  ).toEqual({
    contactEmail: expect.stringMatching(/^\w+@example\.com$/),
    partID: expect.stringMatching(/^[0-9a-f-]{36}$/),
    manualURL: expect.stringMatching(/^https:\/\/example\.com\//),
    remark: 'Example remark',
  })
  const dated = await aspectOf(
    `:Test a samm:Aspect ; samm:properties ( :dueDate ) . ${property('dueDate', trait(TEXT, pattern('^\\d{4}-\\d\\d-\\d\\d$')))}`,
  )
  expect(sampleOf(dated).unwrap()).toEqual({ dueDate: expect.stringMatching(/^2024-[01]/) })
  expect(await valueOf('samm-c:Locale')).toMatch(/^[a-z]{2}-[A-Z]{2}$/)
})

test('keeps a value when other Properties change, and changes it with the seed', async () => {
  const idOf = async (seed: number, ...names: string[]) =>
    (sampleOf(await textsNamed(...names), { seed }).unwrap() as any).id
  expect(await idOf(0, 'otherId', 'id')).toBe(await idOf(0, 'id'))
  expect(await idOf(1, 'id')).not.toBe(await idOf(0, 'id'))
})

test.each([
  ['^[A-Z]{2}\\d{2}(?: ?[A-Z0-9]{4}){3,7}$', 30, 31],
  ['^(?=.*[a-z])(?=.*[A-Z])(?=.*\\d)(?=.*[!?#]).{8,}$', 8, 10],
  ['^(?!.*[aeiou])(?!\\d)\\w+$', 12, 12],
  ['^(?=.{20}$)[a-z]+(-[a-z]+)+$', 0, 99],
  ['^\\p{Script=Greek}+ \\p{Lu}\\P{L}$', 9, 9],
  ['^[😀-😎]{3}$', 3, 3],
  ['^(?<quote>["\'])\\w+\\k<quote>(\\d)\\2$', 7, 7],
  ['^[\\w-.]+\\:[^\\x00-\\x7f]$', 0, 5],
  ['^(a|bbbbb|cc)(ddd)*$', 11, 11],
  ['\\d{3}', 40, 50],
  ['(?<=id-)\\d+$', 0, 20],
  ['\\bcat\\b', 10, 20],
  ['^(x{0}|){1000000}[a-f]*$', 5000, 5000],
])('fits %s with %i to %i characters', async (source, min, max) => {
  const aspect = await aspectWith(trait(TEXT, pattern(source), length(min, max)))
  const { is } = await validatorOf(aspect)
  for (const seed of [0, 1, 2, 3, 4]) expect(is(sampleOf(aspect, { seed }).unwrap())).toBe(true)
})

test('gets past a pattern that backtracks without end on other texts', async () => {
  const aspect = await aspectOf(
    `:Test a samm:Aspect ; samm:properties ( :id ) . ${property('id', trait(TEXT, pattern('^([\\w-]+)+!$')))}`,
  )
  expect(sampleOf(aspect).unwrap()).toEqual({ id: expect.stringMatching(/!$/) })
})

const FLAGS = `:Flags a samm:Entity ; samm:properties ( :a [ samm:property :b ; samm:optional true ] ) .
  ${property('a', 'samm-c:Boolean')} ${property('b', 'samm-c:Boolean')}`

test.each([
  [256, typed('xsd:byte')],
  [3, enumeration('xsd:int', '"1"^^xsd:int "2"^^xsd:int "3"^^xsd:int')],
  [6, single(':Flags')],
  [500, TEXT],
  [40, typed('xsd:gYear')],
  [100, trait(TEXT, pattern('^\\d\\d$'))],
  [20, trait(TEXT, length(1, 1))],
  [5, many('List', 'samm-c:Boolean')],
])('finds %i different members of %s', async (count, members) => {
  const set = await valueOf(trait(many('Set', members), length(count)), FLAGS)
  expect(new Set(set.map((member: unknown) => JSON.stringify(member))).size).toBe(count)
})

test('puts a StructuredValue together from its elements', async () => {
  const structured = (rule: string) =>
    `[ a samm-c:StructuredValue ; samm:dataType xsd:string ; samm-c:deconstructionRule "${rule}" ; samm-c:elements ( :user "@" :host ) ]`
  const elements = `${property('user', TEXT)} ${property('host', TEXT)} :user samm:exampleValue "info" . :host samm:exampleValue "example.org" .`
  expect(await valueOf(structured('(.+)@(.+)'), elements)).toBe('info@example.org')
  expect(
    await valueOf(
      structured('([0-9]+)@([A-Z]+)'),
      `${property('user', TEXT)} ${property('host', TEXT)}`,
    ),
  ).toMatch(/^\d+@[A-Z]+$/)
})

test('shows a recursion once', async () => {
  const node = `:Node a samm:Entity ; samm:properties ( :label [ samm:property :next ; samm:optional true ] ) .
    ${property('label', TEXT)} ${property('next', single(':Node'))}`
  expect(await valueOf(single(':Node'), node)).toEqual({
    label: 'Example label',
    next: { label: 'Example label' },
  })
})

const IMPOSSIBLE = trait(TEXT, pattern('^\\d{3}$'), length(4))

test('takes the other side of an Either where one has no value', async () => {
  expect(await valueOf(either('samm-c:Boolean', IMPOSSIBLE))).toEqual({ left: expect.any(Boolean) })
})

test.each([
  ['a pattern against a length', IMPOSSIBLE, 'no string that was tried'],
  [
    'too few different members',
    trait(many('Set', trait(TEXT, pattern('^[ab]$'))), length(3)),
    'it needs 3 different members, and only 2 turned up',
  ],
])('says so where there is no sample: %s', async (_, characteristic, reason) => {
  expect(emitSample(await aspectWith(characteristic))).toMatchObject({
    files: [],
    diagnostics: [
      {
        code: 'ERR_NO_SAMPLE',
        element: `${NAMESPACE}value`,
        line: 2,
        message: expect.stringContaining(reason),
      },
    ],
  })
})

test('leaves out an optional Property without a value, with a warning', async () => {
  const aspect = await aspectOf(
    `:Test a samm:Aspect ; samm:properties ( [ samm:property :odd ; samm:optional true ] ) . ${property('odd', IMPOSSIBLE)}`,
  )
  expect(sampleOf(aspect)).toMatchObject({
    value: {},
    diagnostics: [{ code: 'WARN_INCOMPLETE_SAMPLE', data: { pointer: '/odd' } }],
  })
})

test.each(['([A-Z]{2}-[0-9]{2}|)', '\\d{3}', '^a|b$', '[a-z]*'])(
  'matches %s as a whole',
  async (source) => {
    const value = await valueOf(
      trait(TEXT, pattern(source)),
      ':value samm:exampleValue "a 123 b" .',
    )
    expect(value).toMatch(new RegExp(`^(?:${source})$`))
    expect(value).not.toBe('')
  },
)

test('matches only a part where too few texts match as a whole', async () => {
  expect(await valueOf(trait(TEXT, pattern('^id-'), length(6)))).toMatch(/^id-.{3}/)
  expect(await valueOf(trait(many('Set', trait(TEXT, pattern('^Ex'))), length(3)))).toHaveLength(3)
})

test('takes an example of some megabytes', async () => {
  const data = 'AAAA'.repeat(1_000_000)
  const example = `:value samm:exampleValue "${data}"^^xsd:base64Binary .`
  expect((await valueOf(typed('xsd:base64Binary'), example)) === data).toBe(true)
})
