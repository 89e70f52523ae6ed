import { expect, test } from 'vitest'
import { aspectOf, NAMESPACE } from '../../../../scripts/test-support/models.ts'
import { validatorOf } from '../../src/emit/validator/index.ts'
import {
  aspectWith,
  either,
  enumeration,
  length,
  many,
  pattern,
  property,
  ranged,
  SHAPES,
  single,
  trait,
  typed,
  validatorModule,
} from './support.ts'

const TEXT = 'samm-c:Text'
const CAR = `
  :Car a samm:Aspect ; samm:properties ( :wheels [ samm:property :colour ; samm:payloadName "paint/finish" ; samm:optional true ] ) ;
    samm:operations ( :inflate ) ; samm:events ( :Punctured ) .
  :Wheel a samm:Entity ; samm:properties ( :pressure ) .
  :inflate a samm:Operation ; samm:input ( :pressure ) ; samm:output :colour .
  :Punctured a samm:Event ; samm:parameters ( :wheels ) .
  ${property('wheels', trait('[ a samm-c:List ; samm:dataType :Wheel ]', length(1, 3)))}
  ${property('pressure', ranged('xsd:float', 0, 9))} ${property('colour', enumeration('xsd:string', '"red" "blue"'))}`

const named = (name: string) => ({ name, urn: NAMESPACE + name })

test('gives every issue with its path, its Property and what was expected', async () => {
  const { validate } = await validatorOf(await aspectOf(CAR))
  expect(
    validate({ wheels: [{ pressure: 12 }, {}, 'flat'], 'paint/finish': 'green' }).issues,
  ).toEqual([
    {
      kind: 'range',
      path: ['wheels', 0, 'pressure'],
      jsonPath: '$.wheels[0].pressure',
      property: named('pressure'),
      expected: 'at most 9',
      message: 'wheels[0].pressure must be at most 9, but is 12.',
    },
    {
      kind: 'required',
      path: ['wheels', 1, 'pressure'],
      jsonPath: '$.wheels[1].pressure',
      property: named('pressure'),
      expected: 'present',
      message: 'wheels[1].pressure is missing.',
    },
    {
      kind: 'type',
      path: ['wheels', 2],
      jsonPath: '$.wheels[2]',
      property: named('wheels'),
      expected: 'an object',
      message: 'wheels[2] must be an object, but is "flat".',
    },
    {
      kind: 'enumeration',
      path: ['paint/finish'],
      jsonPath: '$["paint/finish"]',
      property: named('colour'),
      expected: 'one of "red", "blue"',
      message: '["paint/finish"] must be one of "red", "blue", but is "green".',
    },
  ])
  expect(validate({ wheels: [] }).issues).toMatchObject([
    { message: 'wheels must be an array of at least 1 member, but has 0.' },
  ])
})

test.each([[undefined], [null], [[]], ['{}'], [1n], [Symbol('x')], [() => 1]])(
  'refuses %s as a whole',
  async (value) => {
    const { validate } = await validatorOf(
      await aspectOf(':Empty a samm:Aspect ; samm:properties ( ) .'),
    )
    expect(validate(value).issues).toMatchObject([{ kind: 'type', path: [], jsonPath: '$' }])
    expect(validate({}).ok).toBe(true)
  },
)

test('parse gives the value itself, or throws its issues', async () => {
  const { parse } = await validatorOf(await aspectOf(CAR))
  const car = { wheels: [{ pressure: 2 }], unknown: 'is kept' }
  expect(parse(car)).toBe(car)
  expect(() => parse({})).toThrow(
    expect.objectContaining({
      name: 'PayloadError',
      message: 'wheels is missing.',
      issues: [expect.anything()],
    }),
  )
})

test('checks Operations and Events', async () => {
  const { operations, events } = await validatorOf(await aspectOf(CAR))
  expect([{ pressure: 2 }, { pressure: -1 }].map(operations.inflate!.input.is)).toEqual([
    true,
    false,
  ])
  expect(operations.inflate!.output!.is('red')).toBe(true)
  expect(operations.inflate!.output!.validate(1).issues).toMatchObject([
    { path: [], property: named('colour') },
  ])
  expect([{ wheels: [{ pressure: 0 }] }, {}].map(events.Punctured!.is)).toEqual([true, false])
})

test.each([
  TEXT,
  single(':Shape'),
  many('Set', TEXT),
  either(TEXT, 'samm-c:Boolean'),
  'samm-c:MultiLanguageText',
])('takes null for an optional %s only with nullable', async (characteristic) => {
  const aspect =
    await aspectOf(`:Test a samm:Aspect ; samm:properties ( [ samm:property :a ; samm:optional true ] :b ) .
      ${property('a', characteristic)} ${property('b', characteristic)} ${SHAPES}`)
  const refused = async (nullable: boolean) =>
    (await validatorOf(aspect, { nullable }))
      .validate({ a: null, b: null })
      .issues!.map(({ jsonPath }) => jsonPath)
  expect(await refused(false)).toEqual(['$.a', '$.b'])
  expect(await refused(true)).toEqual(['$.b'])
})

test.each(['__proto__', 'constructor', 'toString', '', '"\'${x}*/\n'])(
  'takes %j as a plain key',
  async (key) => {
    const keyed = async (optional: string) =>
      validatorOf(
        await aspectOf(
          `:Test a samm:Aspect ; samm:properties ( [ samm:property :a ; samm:payloadName ${JSON.stringify(key)} ${optional} ] ) . ${property('a', TEXT)}`,
        ),
      )
    const { is, validate } = await keyed('')
    expect(is({ [key]: 'text' })).toBe(true)
    expect(validate({ [key]: 1 }).issues).toMatchObject([
      { kind: 'type', path: [key], property: named('a') },
    ])
    expect(validate({}).issues).toMatchObject([
      { kind: 'required', path: [key], property: named('a') },
    ])
    expect((await keyed('; samm:optional true')).is({})).toBe(true)
  },
)

test('reports only the issues of the nearest variant', async () => {
  const { validate } = await validatorOf(await aspectWith(single(':Shape'), SHAPES))
  expect(validate({ value: { label: 'x', radius: 1.5 } }).issues).toMatchObject([
    { jsonPath: '$.value.radius', expected: 'a whole number' },
  ])
  expect(validate({ value: { label: 'x', width: 1 } }).issues).toMatchObject([
    { jsonPath: '$.value.height', kind: 'required' },
  ])
})

test('copes with payloads that are deep, cyclic or full of faults', async () => {
  const { is, validate } = await validatorOf(await aspectWith(single(':Shape'), SHAPES))
  const box = (parts: unknown[]) => ({ label: 'x', width: 1, height: 1, parts })
  const nested = (depth: number) => ({
    value: Array.from({ length: depth }).reduce((inner) => box([inner]), box([])),
  })
  expect(is(nested(200))).toBe(true)
  const cyclic = box([])
  cyclic.parts.push(cyclic)
  expect(validate({ value: cyclic }).issues).toMatchObject([{ kind: 'depth' }])
  expect(is({ value: cyclic })).toBe(false)
})

test('finds a fault at the bottom of nested variants', async () => {
  const { validate, lenient } = await validatorOf(await aspectWith(single(':Shape'), SHAPES))
  let value: object = { label: 'x', radius: 1.5 }
  for (let depth = 0; depth < 100; depth++)
    value = { label: 'x', width: 1, height: 1, parts: [value] }
  const issue = { jsonPath: `$.value${'.parts[0]'.repeat(100)}.radius` }
  expect(validate({ value }).issues).toMatchObject([issue])
  expect(lenient.validate({ value })).toMatchObject({ ok: true, warnings: [issue] })
})

test('stops at 100 issues and says so, and `is` stops at the first', async () => {
  const { is, validate, parse } = await validatorOf(await aspectWith(many('List', TEXT)))
  let reads = 0
  const wrong = (length: number) => ({
    value: new Proxy(Array(length).fill(1), {
      get(members, key: any) {
        if (/^\d/.test(String(key))) reads++
        return members[key]
      },
    }),
  })
  expect([is(wrong(1000)), reads]).toEqual([false, 1])
  expect(validate(wrong(1_000_000))).toMatchObject({ issues: { length: 100 }, truncated: true })
  expect(reads).toBeLessThan(110)
  expect(validate(wrong(100))).toEqual({
    ok: false,
    issues: expect.objectContaining({ length: 100 }),
  })
  expect(() => parse(wrong(101))).toThrow(/And over 90 more\.$/)
})

const COLOURS = enumeration('xsd:string', '"green" "grey"')

test.each([
  [many('Set', typed('xsd:int')), [1, 2, 3, 2], 'but value[3] repeats value[1].'],
  [many('Set', TEXT), [...'abcdefghijkc'], 'but value[11] repeats value[2].'],
  [either(TEXT, TEXT), { left: 'a', right: 'b' }, 'but has "left", "right".'],
  [either(TEXT, TEXT), { Left: 'a' }, 'but has "Left".'],
  [either(TEXT, TEXT), {}, 'but has no key.'],
  [COLOURS, 'GREEN', 'but is "GREEN" (the nearest is "green").'],
  [COLOURS, 'gray', 'but is "gray" (the nearest is "grey").'],
  [COLOURS, 'violet', 'but is "violet".'],
  [enumeration('xsd:integer', '10 20'), 18, 'but is 18 (the nearest is 20).'],
  [enumeration('xsd:integer', '10 20'), '10', 'but is "10" (the nearest is 10).'],
  [TEXT, null, 'but is null.'],
])('says what is wrong with a value of %s: %j', async (characteristic, value, ending) => {
  const { validate } = await validatorOf(await aspectWith(characteristic))
  const messages = validate({ value }).issues!.map(({ message }) => message)
  expect(messages.map((message) => message.slice(message.lastIndexOf('but ')))).toEqual([ending])
})

test('names the option nullable for a null in an optional Property', async () => {
  const { validate } = await validatorOf(await aspectWith(single(':Shape'), SHAPES))
  expect(validate({ value: { label: 'o', radius: 1, parts: null } }).issues).toMatchObject([
    { message: 'value.parts must be an array, but is null (the option "nullable" allows that).' },
  ])
})

test('takes a pattern that is legal only without the u flag', async () => {
  const { is } = await validatorOf(await aspectWith(trait(TEXT, pattern('^[\\w-.]+\\:$'))))
  expect([{ value: 'a-b:' }, { value: 'a b:' }].map(is)).toEqual([true, false])
})

test('takes some megabytes that match the usual pattern for Base64', async () => {
  const base64 = pattern('^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{3}=|[A-Za-z0-9+/]{2}==)?$')
  const { is } = await validatorOf(await aspectWith(trait(TEXT, base64)))
  expect(is({ value: 'AAAA'.repeat(1_000_000) })).toBe(true)
})

test('the module imports nothing, and is the same each time', async () => {
  const code = await validatorModule(await aspectOf(CAR))
  expect(code).not.toMatch(/\b(import|require|eval|Function)\b/)
  expect(await validatorModule(await aspectOf(CAR))).toBe(code)
})
