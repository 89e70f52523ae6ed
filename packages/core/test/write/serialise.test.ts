import { fileURLToPath } from 'node:url'
import fc from 'fast-check'
import { Writer } from 'n3'
import { expect, test } from 'vitest'
import { aspectOf, NAMESPACE, turtle } from '../../../../scripts/test-support/models.ts'
import { validModels } from '../../../../scripts/test-support/random-models.ts'
import { loadAspect, loadModel } from '@samm/node/load.ts'
import type { Aspect, Property } from '../../src/model/elements.ts'
import { payloadOf } from '../../src/payload/payload.ts'
import { scalarIri } from '../../src/vocabulary/datatypes.ts'
import { formatTurtle } from '../../src/write/format.ts'
import { toQuads } from '../../src/write/quads.ts'
import { toTurtle } from '../../src/write/serialise.ts'

const load = async (text: string) => (await loadAspect({ text })).unwrap()

/** A model as a flat list without places, so that cycles and sharing are compared too. */
function flat(root: object) {
  const nodes = [root]
  const show = (value: any): unknown => {
    if (typeof value !== 'object') return value
    if (Array.isArray(value)) return value.map(show)
    if (!('preferredName' in value)) return fieldsOf(value)
    if (!nodes.includes(value)) nodes.push(value)
    return `#${nodes.indexOf(value)}`
  }
  // A concrete Entity does not need those that extend it, so they are not written with it.
  const counts = (node: any, key: string) =>
    key !== 'place' && (key !== 'extendedBy' || node.kind === 'AbstractEntity')
  const fieldsOf = (node: any) =>
    Object.fromEntries(
      Object.keys(node)
        .sort()
        .filter((key) => counts(node, key))
        .map((key) => {
          return [
            key,
            show(
              key === 'extendedBy'
                ? node[key].toSorted((a: any, b: any) => a.urn.localeCompare(b.urn))
                : node[key],
            ),
          ]
        }),
    )
  const result = []
  for (const node of nodes) result.push(fieldsOf(node))
  return result
}

async function expectRoundTrip(aspect: Aspect) {
  const text = toTurtle(aspect)
  expect(formatTurtle(text).unwrap()).toBe(text)
  expect(flat(await load(text))).toEqual(flat(aspect))
  expect(
    flat(await load(new Writer({ format: 'N-Triples' }).quadsToString(toQuads(aspect)))),
  ).toEqual(flat(aspect))
}

const described = { preferredName: {}, description: {}, see: [] }
const use = (property: Property) => ({ property, optional: false, notInPayload: false })
const property = (urn: string, type: 'string' | 'int'): Property => ({
  ...described,
  kind: 'Property',
  urn,
  name: urn.split('#')[1]!,
  characteristic: {
    ...described,
    kind: 'Characteristic',
    name: 'Plain',
    dataType: { kind: 'Scalar', name: type, urn: scalarIri(type) },
  },
})
const aspectWith = (...properties: Property[]): Aspect => ({
  ...described,
  kind: 'Aspect',
  urn: `${NAMESPACE}A`,
  name: 'A',
  properties: properties.map(use),
  operations: [],
  events: [],
})

test('writes a model that was built in code', () => {
  const aspect = {
    ...aspectWith(property('urn:samm:com.example.shared:2.0.0#id', 'int')),
    description: { en: 'Two\n"lines"' },
    see: ['https://example.com/a b'],
  }
  expect(toTurtle(aspect)).toBe(String.raw`@prefix : <urn:samm:com.example.test:1.0.0#> .
@prefix samm: <urn:samm:org.eclipse.esmf.samm:meta-model:2.2.0#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix ext-shared: <urn:samm:com.example.shared:2.0.0#> .

:A a samm:Aspect ;
   samm:description """Two
\"lines\""""@en ;
   samm:see <https://example.com/a%20b> ;
   samm:properties ( ext-shared:id ) ;
   samm:operations ( ) .

ext-shared:id a samm:Property ;
   samm:characteristic [ a samm:Characteristic ; samm:dataType xsd:int ] .
`)
})

test.each([
  ['all', [':A', ':own', 'ext-shared:id']],
  ['namespace', [':A', ':own']],
  ['given', [':A']],
] as const)('defines %s', (define, subjects) => {
  const aspect = aspectWith(
    property(`${NAMESPACE}own`, 'int'),
    property('urn:samm:com.example.shared:2.0.0#id', 'int'),
  )
  expect(toTurtle(aspect, { define }).match(/^\S+(?= a )/gm)).toEqual(subjects)
})

test('keeps two elements with one URN apart', async () => {
  const [first, second] = [
    use(property(`${NAMESPACE}id`, 'int')),
    { ...use(property(`${NAMESPACE}id`, 'string')), payloadName: 'other' },
  ]
  const { fields } = payloadOf(
    await load(toTurtle({ ...aspectWith(), properties: [first, second] })),
  ).root
  expect(fields).toMatchObject([
    { key: 'id', shape: { type: 'int' } },
    { key: 'other', property: { name: 'id' }, shape: { type: 'string' } },
  ])
})

test('writes every element of a model in its order, unused ones and the namespace too', async () => {
  const text = turtle(
    ': a samm:Namespace ; samm:description "Ours"@en . :Z a samm:Characteristic ; samm:dataType xsd:int . :A a samm:Aspect .',
  )
  expect(toTurtle((await loadModel({ text })).unwrap()).match(/^\S+(?= a )/gm)).toEqual([
    ':',
    ':Z',
    ':A',
  ])
})

test('round trip of Movement', async () => {
  const file = fileURLToPath(
    new URL('../../../../fixtures/models/com.example.fleet/1.0.0/Movement.ttl', import.meta.url),
  )
  await expectRoundTrip((await loadAspect({ file })).unwrap())
})

test.each([
  [
    'awkward texts',
    String.raw`:p a samm:Property ; samm:characteristic samm-c:Text ; samm:exampleValue "\"\"\"\r\n\\ \u0000\u2028\t😀\"" .`,
  ],
  [
    'a shared anonymous element',
    `:p a samm:Property ; samm:characteristic [ a samm-c:Either ; samm-c:left _:c ; samm-c:right [ a samm-c:List ; samm-c:elementCharacteristic _:c ] ] .
    _:c a samm:Characteristic ; samm:dataType xsd:int .`,
  ],
  [
    'an own unit',
    `:p a samm:Property ; samm:characteristic [ a samm-c:Measurement ; samm:dataType xsd:double ; samm-c:unit :league ] .
    :league a samm:Unit ; samm:symbol "lea" ; samm:referenceUnit unit:metre ; samm:conversionFactor "4828 m" ;
      samm:numericConversionFactor "4828.5"^^xsd:double ; samm:quantityKind unit:length , :way . :way a samm:QuantityKind .`,
  ],
  [
    'a curie',
    ':p a samm:Property ; samm:characteristic samm-c:UnitReference ; samm:exampleValue "unit:metre"^^samm:curie .',
  ],
  [
    'a time series',
    `:p a samm:Property ; samm:characteristic [ a samm-c:TimeSeries ; samm:dataType :E ] .
    :E a samm:Entity ; samm:extends samm-e:TimeSeriesEntity ; samm:properties ( [ samm:extends samm-e:value ; samm:characteristic samm-c:Text ] ) .`,
  ],
  [
    'instances and Values',
    `:p a samm:Property ; samm:characteristic [ a samm-c:State ; samm:dataType :E ; samm-c:values ( :One ) ; samm-c:defaultValue :One ] .
    :E a samm:Entity ; samm:properties ( :codes [ samm:property :label ; samm:notInPayload true ] :level ) .
    :codes a samm:Property ; samm:characteristic [ a samm-c:List ; samm:dataType xsd:integer ] .
    :label a samm:Property ; samm:characteristic samm-c:MultiLanguageText .
    :level a samm:Property ; samm:characteristic [ a samm-c:Enumeration ; samm:dataType xsd:string ; samm-c:values ( [ a samm:Value ; samm:value "low" ] ) ] .
    :One a :E ; :codes ( 1 2 ) ; :label ( "one"@en "eins"@de ) ; :level "low" .`,
  ],
])('round trip of %s', async (_, body) => {
  await expectRoundTrip(await aspectOf(`:A a samm:Aspect ; samm:properties ( :p ) . ${body}`))
})

test('round trip of random models', async () => {
  await fc.assert(
    fc.asyncProperty(validModels, async (text) => expectRoundTrip(await load(text))),
    { seed: 10, numRuns: 30 },
  )
})
