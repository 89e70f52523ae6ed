import { loadAspect, validate } from '@samm/core/load/load.ts'
import { LIMITS } from '@samm/core/vocabulary/limits.ts'
import { expect, test } from 'vitest'
import { turtle } from '../../../../scripts/test-support/models.ts'
import { texts, trait, using } from './support.ts'

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n')
const holds = (property: string, entity: string) =>
  `:${property} a samm:Property ; samm:characteristic [ a samm-c:SingleEntity ; samm:dataType :${entity} ] .`
const nested = (levels: number, width: string[]) =>
  using(`:C a samm-c:SingleEntity ; samm:dataType :E0 .\n:E${levels} a samm:Entity .
  ${times(
    levels,
    (
      n,
    ) => `:E${n} a samm:Entity ; samm:properties ( ${width.map((name) => `:${name}${n}`).join(' ')} ) .
    ${width.map((name) => holds(`${name}${n}`, `E${n + 1}`)).join('\n')}`,
  )}`)

test.each([
  ['a huge file', `# ${'x'.repeat(LIMITS.fileSize)}`],
  ['brackets in brackets', `:a :b ${'[ :b '.repeat(50_000)} 1 ${']'.repeat(50_000)} .`],
  ['Entities that double at each level', nested(60, ['a', 'b'])],
  ['a long chain of Entities', nested(5000, ['a'])],
  [
    'a long chain of Traits',
    using(`${times(5000, (n) => `:C${n || ''} a samm-c:Trait ; samm-c:baseCharacteristic :C${n + 1} ; samm-c:constraint :K .`)}
    :C5000 a samm-c:Code ; samm:dataType xsd:string .\n:K a samm-c:EncodingConstraint ; samm:value samm:UTF-8 .`),
  ],
  [
    'a long line of parents',
    using(
      `:C a samm-c:SingleEntity ; samm:dataType :E0 .\n${times(5000, (n) => `:E${n} a samm:Entity ; samm:extends :E${n + 1} .`)}\n:E5000 a samm:Entity .`,
    ),
  ],
  [
    'a collection with a billion members',
    using(`:C a samm-c:Trait ; samm-c:baseCharacteristic [ a samm-c:List ; samm:dataType xsd:int ] ;
    samm-c:constraint [ a samm-c:LengthConstraint ; samm-c:minValue "1000000000"^^xsd:nonNegativeInteger ] .`),
  ],
  [
    'a pattern that backtracks without end',
    trait(
      'xsd:string',
      'RegularExpressionConstraint ; samm:value "^(a+)+$"',
      `samm:exampleValue "${'a'.repeat(64)}!"`,
    ),
  ],
])('%s gets one coded error', async (_, body) => {
  const text = turtle(body)
  const { diagnostics } = await validate({ text }, { rules: { undocumented: 'off' } })
  expect(diagnostics.map(({ code }) => code)).toEqual(['ERR_LIMIT'])
  expect((await loadAspect({ text })).diagnostics.map(({ code }) => code)).toEqual(['ERR_LIMIT'])
})

test('a deep or a wide model within the limits builds', async () => {
  const names = Array.from({ length: 20_000 }, (_, index) => `p${index}`)
  const wide = `:A a samm:Aspect ; samm:properties ( :${names.join(' :')} ) .\n${names.map((name) => texts(name)).join('\n')}`
  expect((await loadAspect({ text: turtle(nested(100, ['a'])) })).ok).toBe(true)
  expect((await loadAspect({ text: turtle(wide) })).unwrap().properties).toHaveLength(20_000)
})

test('thousands of broken references are each reported', async () => {
  const text = turtle(
    times(10_000, (n) => `:p${n} a samm:Property ; samm:characteristic :Gone${n} .`),
  )
  expect((await validate({ text }, { rules: { undocumented: 'off' } })).diagnostics).toHaveLength(
    10_000,
  )
})

test.each([
  'urn:samm:../../etc:1.0.0#A',
  'urn:samm:com.example:..#A',
  'urn:samm:com.example:1.0.0#../A',
  'urn:samm:com..example:1.0.0#A',
])('no path can be made of %s', async (urn) => {
  expect(
    (await loadAspect({ text: turtle(`<${urn}> a samm:Aspect .`) })).diagnostics,
  ).toMatchObject([{ code: 'ERR_WRONG_URN', severity: 'error', line: 2 }])
})
