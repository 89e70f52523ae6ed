import fc from 'fast-check'
import { expect, test } from 'vitest'
import { validatorOf } from '../../src/emit/validator/index.ts'
import { canonicalJson } from '../../src/payload/canonical.ts'
import { aspectWith, property } from './support.ts'

const NODES = '[ a samm-c:Set ; samm:dataType :Node ]'
const aspect = await aspectWith(
  NODES,
  `:Node a samm:Entity ; samm:properties (
    [ samm:property :name ; samm:optional true ] [ samm:property :value ; samm:optional true ] ) .
  ${property('name', 'samm-c:Text')}`,
)
const others = (count: number) =>
  Array.from({ length: count }, (_, index) => ({ name: `${index}` }))

// A short Set is compared pair by pair, and a long one by identities.
test.each([0, 20])('tells equal members from others, among %i more', async (count) => {
  const { is } = await validatorOf(aspect)
  const key = fc.constantFrom('a', 'b', '0', '__proto__', 'constructor')
  const { json } = fc.letrec<{ json: any }>((tie) => ({
    json: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(null, 0, 1, '0', '', 'null'),
      fc.array(tie('json'), { maxLength: 2 }),
      fc.array(fc.tuple(key, tie('json')), { maxLength: 2 }).map(Object.fromEntries),
    ),
  }))
  fc.assert(
    fc.property(json, json, (a, b) => {
      const isSet = (first: unknown, second: unknown) =>
        is({ value: [{ more: first }, ...others(count), { more: second }] })
      expect(isSet(a, b)).toBe(canonicalJson(a) !== canonicalJson(b))
      expect(isSet(a, JSON.parse(canonicalJson(a)))).toBe(false)
    }),
    { seed: 1, numRuns: 1000 },
  )
})

test.each([0, 20])('takes null for absent with nullable, among %i more', async (count) => {
  const { validate } = await validatorOf(aspect, { nullable: true })
  const value = [{}, { name: null }, ...others(count)]
  expect(validate({ value }).issues).toMatchObject([{ kind: 'unique' }])
})

test.each([0, 1, 20])(
  'reads a member only a few times at any depth, with %i siblings',
  async (count) => {
    const { is } = await validatorOf(aspect)
    let reads = 0
    let node: object = {
      get name() {
        reads++
        return 'innermost'
      },
    }
    for (let depth = 0; depth < 500; depth++)
      node = { name: 'inner', value: [node, ...others(count)] }
    expect(is({ value: [node] })).toBe(true)
    expect(reads).toBeLessThan(10)
  },
)

test('sees a change to a payload that it has checked before', async () => {
  const { is } = await validatorOf(aspect)
  const value = others(20)
  expect(is({ value })).toBe(true)
  value[5]!.name = '0'
  expect(is({ value })).toBe(false)
})
