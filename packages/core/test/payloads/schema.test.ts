import { expect, test } from 'vitest'
import { aspectOf, NAMESPACE } from '../../../../scripts/test-support/models.ts'
import { SchemaBuilder } from '../../src/emit/schema/builder.ts'
import { emitSchema } from '../../src/emit/schema/index.ts'
import { schemaOf } from '../../src/emit/schema/schema.ts'
import { payloadOf } from '../../src/payload/payload.ts'
import {
  accepting,
  aspectWith,
  enumeration,
  property,
  ranged,
  SHAPES,
  single,
  STATUSES,
  typed,
} from './support.ts'

const CAR = `
  :Car a samm:Aspect ; samm:description "A car."@en, "Ein Auto."@de ; samm:see <https://example.com/car> ;
    samm:properties ( [ samm:property :engine ; samm:payloadName "motor" ; samm:optional true ] ) .
  :engine a samm:Property ; samm:description "What drives it."@en ; samm:characteristic :EngineKind .
  :EngineKind a samm-c:SingleEntity ; samm:dataType :Engine .
  :Engine a samm:Entity ; samm:extends :Part ; samm:properties ( ) .
  :Part a samm:Entity ; samm:properties ( :mass ) .
  ${property('mass', ranged('xsd:float', 0, undefined, true))}`

const urn = (name: string) => ({ 'x-samm-aspect-model-urn': NAMESPACE + name })
const refer = (name: string) => ({ allOf: [{ $ref: `#/components/schemas/${name}` }] })
const definitionsOf = (schema: any) => schema.components.schemas

test('has the layout and the names of ESMF', async () => {
  expect(schemaOf(await aspectOf(CAR))).toEqual({
    $schema: 'http://json-schema.org/draft-04/schema',
    description: 'A car.',
    ...urn('Car'),
    type: 'object',
    properties: {
      motor: { description: 'What drives it.', ...urn('engine'), ...refer('EngineKind') },
    },
    components: {
      schemas: {
        EngineKind: { ...urn('EngineKind'), type: 'object', ...refer('Engine') },
        Engine: { ...urn('Engine'), type: 'object', properties: {}, ...refer('Part') },
        Part: {
          ...urn('Part'),
          type: 'object',
          properties: { mass: { ...urn('mass'), ...refer('MassCharacteristic') } },
          required: ['mass'],
        },
        MassCharacteristic: { type: 'number', minimum: 0, exclusiveMinimum: true },
      },
    },
  })
})

test('draft 2020-12 has $defs, and numbers as exclusive bounds', async () => {
  expect(schemaOf(await aspectOf(CAR), { draft: '2020-12' })).toMatchObject({
    $defs: { MassCharacteristic: { exclusiveMinimum: 0 } },
  })
})

test('writes a file for each language, and falls back to English', async () => {
  const { files } = emitSchema(await aspectOf(CAR), { languages: ['en', 'de'], seeComments: true })
  expect(files.map(({ path }) => path)).toEqual([
    'com.example.test/1.0.0/Car.schema.json',
    'com.example.test/1.0.0/Car.de.schema.json',
  ])
  expect(JSON.parse(files[1]!.content as string)).toMatchObject({
    description: 'Ein Auto.',
    $comment: 'See: https://example.com/car',
    properties: { motor: { description: 'What drives it.' } },
  })
})

test('takes null for an optional Property only with nullable', async () => {
  const aspect = await aspectOf(CAR)
  expect(accepting(schemaOf(aspect))({ motor: null })).toBe(false)
  const accepts = accepting(schemaOf(aspect, { nullable: true }))
  expect([{ motor: null }, { motor: { mass: 1 } }, { motor: { mass: null } }].map(accepts)).toEqual(
    [true, true, false],
  )
})

test('numbers a name that is taken', async () => {
  const aspect = await aspectOf(`:Test a samm:Aspect ; samm:properties ( :a :b ) .
    ${property('a', 'samm-c:Text')} ${property('b', ':Text')} :Text a samm:Characteristic ; samm:dataType xsd:int .`)
  expect(definitionsOf(schemaOf(aspect))).toMatchObject({
    Text: { type: 'string' },
    Text0: { type: 'number' },
  })

  const builder = new SchemaBuilder({ dialect: 'openapi-3.0', reservedNames: ['Text'] })
  builder.object(payloadOf(aspect).root)
  expect(Object.keys(builder.definitions.all())).toEqual(['Text0', 'Text1'])
})

test('defines instances and the variants of an abstract Entity by name', async () => {
  expect(
    definitionsOf(schemaOf(await aspectWith(enumeration(':Status', ':Good :Tagged'), STATUSES))),
  ).toMatchObject({
    Good: { required: ['code'] },
    Tagged: { required: ['code', 'tags'] },
  })
  expect(Object.keys(definitionsOf(schemaOf(await aspectWith(single(':Shape'), SHAPES))))).toEqual(
    expect.arrayContaining(['Shape', 'Circle', 'Box']),
  )
})

test('defines the other Entities that extend an abstract parent, though no payload holds them', async () => {
  const rest = `:Base a samm:AbstractEntity ; samm:properties ( ) .
    :Used a samm:Entity ; samm:extends :Base ; samm:properties ( ) . :Unused a samm:Entity ; samm:extends :Base ; samm:properties ( ) .`
  expect(definitionsOf(schemaOf(await aspectWith(single(':Used'), rest)))).toHaveProperty('Unused')
})

test('leaves out such an Entity when it is faulty, and still builds', async () => {
  const rest = `:Base a samm:AbstractEntity ; samm:properties ( ) .
    :Used a samm:Entity ; samm:extends :Base ; samm:properties ( ) . :Faulty a samm:Entity ; samm:extends :Base ; samm:properties ( :nowhere ) .`
  const names = Object.keys(definitionsOf(schemaOf(await aspectWith(single(':Used'), rest))))
  expect(names).toContain('Used')
  expect(names).not.toContain('Faulty')
})

test('heeds marks on a Property itself, unless its use has its own', async () => {
  const marked = (name: string, marks: string) => property(name, `samm-c:Text ; ${marks}`)
  const { properties, required } = schemaOf(
    await aspectOf(`:Test a samm:Aspect ; samm:properties ( :a :b [ samm:property :c ; samm:payloadName "used" ] :d ) .
    ${marked('a', 'samm:optional true')} ${marked('b', 'samm:payloadName "B"')} ${marked('c', 'samm:payloadName "own"')} ${marked('d', 'samm:notInPayload true')}`),
  )
  expect(Object.keys(properties!)).toEqual(['a', 'B', 'used'])
  expect(required).toEqual(['B', 'used'])
})

test('keeps __proto__ as a key', async () => {
  const aspect = await aspectOf(
    `:Test a samm:Aspect ; samm:properties ( [ samm:property :a ; samm:payloadName "__proto__" ] ) . ${property('a', 'samm-c:Text')}`,
  )
  expect(
    Object.keys(JSON.parse(emitSchema(aspect).files[0]!.content as string).properties),
  ).toEqual(['__proto__'])
})

test('writes the limits of a long with all their digits', async () => {
  const { content } = emitSchema(await aspectWith(typed('xsd:long'))).files[0]!
  expect(content).toMatch(/"minimum": -9223372036854775808,\s+"maximum": 9223372036854775807\n/)
})
