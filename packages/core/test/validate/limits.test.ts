import { diffAspects } from '@samm/core/diff/diff.ts'
import { emitDiagram } from '@samm/core/emit/diagram/index.ts'
import { emitDocs } from '@samm/core/emit/docs/index.ts'
import { emitSchema } from '@samm/core/emit/schema/index.ts'
import { emitTypes } from '@samm/core/emit/types/index.ts'
import { emitValidator } from '@samm/core/emit/validator/index.ts'
import { loadAspect, validate } from '@samm/core/load/load.ts'
import { LIMITS } from '@samm/core/vocabulary/limits.ts'
import { expect, test } from 'vitest'
import { aspectOf, turtle } from '../../../../scripts/test-support/models.ts'
import { diagnose, texts, trait, using } from './support.ts'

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
  [
    'instances that double at each level',
    using(`:C a samm-c:Enumeration ; samm:dataType :E ; samm-c:values ( :i0 ) . :i60 a :E .
    :E a samm:Entity ; samm:properties ( [ samm:property :a ; samm:optional true ] [ samm:property :b ; samm:optional true ] ) .
    ${holds('a', 'E')} ${holds('b', 'E')} ${times(60, (n) => `:i${n} a :E ; :a :i${n + 1} ; :b :i${n + 1} .`)}`),
  ],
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

const doublingEithers = using(`${times(
  60,
  (n) => `:C${n || ''} a samm-c:Either ; samm-c:left :C${n + 1} ; samm-c:right :L${n} .
  :L${n} a samm-c:List ; samm-c:elementCharacteristic :C${n + 1} .`,
)}
  :C60 a samm-c:Code ; samm:dataType xsd:int .`)
const billionMembers =
  using(`:C a samm-c:Trait ; samm-c:baseCharacteristic [ a samm-c:List ; samm:dataType xsd:int ] ;
  samm-c:constraint [ a samm-c:LengthConstraint ; samm-c:minValue "1000000000"^^xsd:nonNegativeInteger ] .`)

test.each([
  ['Entities that double at each level', nested(60, ['a', 'b'])],
  ['Eithers that double at each level', doublingEithers],
  ['a billion members', billionMembers],
])('a payload with %s blocks no artifact that need not expand it', async (_, body) => {
  const aspect = await aspectOf(body)
  for (const emit of [emitTypes, emitSchema, emitValidator, emitDocs, emitDiagram]) {
    const { files, diagnostics } = await emit(aspect)
    expect(diagnostics).toEqual([])
    expect(files[0].content.length).toBeLessThan(3_000_000)
  }
  expect(diffAspects(aspect, await aspectOf(body)).changes).toEqual([])
})

test('a change below Entities that double is found, and not listed for every path', async () => {
  const body = nested(60, ['a', 'b'])
  const grown = body.replace(
    ':E60 a samm:Entity .',
    `:E60 a samm:Entity ; samm:properties ( :q ) . ${texts('q')}`,
  )
  const { changes, breaks } = diffAspects(await aspectOf(body), await aspectOf(grown))
  expect(breaks).toBe('producers')
  expect(changes.length).toBeLessThan(11_000)
})

test.each([
  [
    '"9223372036854775800"^^xsd:long ; samm-c:lowerBoundDefinition samm-c:GREATER_THAN ; samm-c:maxValue "9223372036854775802"^^xsd:long',
    [],
  ],
  ['"9223372036854775807"^^xsd:long', []],
  [
    '"9223372036854775807"^^xsd:long ; samm-c:lowerBoundDefinition samm-c:GREATER_THAN',
    ['error unsatisfiable «:C»'],
  ],
])('a range from %s is judged by all its digits', async (bounds, expected) => {
  expect(await diagnose(trait('xsd:long', `RangeConstraint ; samm-c:minValue ${bounds}`))).toEqual(
    expected,
  )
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
