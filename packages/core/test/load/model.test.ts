import { failure, SammError, success } from '@samm/core/diagnostics/result.ts'
import { loadAspect, loadModel } from '@samm/node/load.ts'
import {
  allQuantityKinds,
  allUnits,
  builtInCharacteristic,
  builtInEntity,
  unitNamed,
} from '@samm/core/model/built-ins.ts'
import { isCharacteristic, isConstraint } from '@samm/core/model/guards.ts'
import { textIn } from '@samm/core/model/text.ts'
import { visitAll } from '@samm/core/model/visit.ts'
import { formatUrn, parseUrn } from '@samm/core/urn/parse.ts'
import { expect, test } from 'vitest'
import { NAMESPACE, turtle } from '../../../../scripts/test-support/models.ts'

const movement = async () =>
  (await loadAspect({ file: 'fixtures/models/com.example.fleet/1.0.0/Movement.ttl' })).unwrap()

test('a URN has its parts, and prints as urn:samm:', () => {
  const urn = parseUrn('urn:bamm:com.example.fleet:1.2.0#Movement').unwrap()
  expect(urn).toEqual({
    scheme: 'bamm',
    namespace: 'com.example.fleet',
    version: '1.2.0',
    name: 'Movement',
    prefix: 'urn:samm:com.example.fleet:1.2.0#',
  })
  expect([String(urn), formatUrn(urn)]).toEqual(
    Array(2).fill('urn:samm:com.example.fleet:1.2.0#Movement'),
  )
  expect(parseUrn('urn:samm:org.eclipse.esmf.samm:unit:2.2.0#metre').unwrap().part).toBe('unit')
  expect(parseUrn('urn:samm:com.example:1.0#A').diagnostics[0].message).toContain(
    'its version "1.0" must be three numbers',
  )
})

test('a Result maps, chains and unwraps', async () => {
  const { diagnostics } = parseUrn('nonsense')
  expect(
    success(1)
      .map((n) => n + 1)
      .flatMap((n) => success(n * 2))
      .unwrap(),
  ).toBe(4)
  expect(
    (await success(1, diagnostics).flatMapAsync(async () => failure(diagnostics))).diagnostics,
  ).toHaveLength(2)
  expect(
    failure(diagnostics)
      .map(() => 1)
      .unwrapOr(0),
  ).toBe(0)
  expect(() => failure(diagnostics).unwrap()).toThrow(SammError)
})

test('an Aspect has its Properties, Operations and Events', async () => {
  const aspect = await movement()
  expect(aspect).toMatchObject({
    urn: 'urn:samm:com.example.fleet:1.0.0#Movement',
    preferredName: { de: 'Bewegung' },
    place: { line: 7, column: 1 },
  })
  expect(aspect.properties[1].property).toMatchObject({
    exampleValue: { lexical: '48.5' },
    characteristic: { kind: 'Measurement', unit: { symbol: 'km/h' } },
  })
  expect(aspect.properties[4]).toMatchObject({
    optional: true,
    payloadName: 'licencePlate',
    property: { characteristic: { name: 'PlateCharacteristic' } },
  })
  expect(aspect.operations[0].input[0].property).toBe(aspect.properties[1].property)
  expect(aspect.events[0].parameters[0].property.name).toBe('position')
})

test('a visitor gets each element once, by kind or by family', async () => {
  const aspect = await movement()
  expect(visitAll(aspect, { Entity: ({ name }) => name })).toEqual(['SpatialPosition'])
  expect(visitAll(aspect, { anyConstraint: ({ kind }) => kind })).toEqual([
    'RangeConstraint',
    'RegularExpressionConstraint',
  ])
  expect(
    visitAll(aspect, { element: (element) => element }).filter(
      (element) => isCharacteristic(element) && isConstraint(element),
    ),
  ).toEqual([])
})

test("Namespaces, Values, instances and the user's own units load", async () => {
  const { elements } = (
    await loadModel({
      text: turtle(`
    : a samm:Namespace ; samm:description "Ours."@en .
    :crate a samm:Unit ; samm:referenceUnit unit:piece ; samm:numericConversionFactor 2.4e1 ; samm:quantityKind :stock .
    :stock a samm:QuantityKind .
    :On a samm:Value ; samm:value "on" ; samm:preferredName "An"@de .
    :Logo a samm-e:FileResource ; samm-e:mimeType "image/png" ; samm-e:resource "logo.png"^^xsd:anyURI .`),
    })
  ).unwrap()
  expect(elements).toMatchObject([
    { kind: 'Namespace', urn: NAMESPACE, name: 'com.example.test' },
    {
      kind: 'Unit',
      referenceUnit: { commonCode: 'H87' },
      numericConversionFactor: 24,
      quantityKinds: [{ name: 'stock' }],
    },
    { kind: 'QuantityKind' },
    { kind: 'Value', value: { lexical: 'on' }, preferredName: { de: 'An' } },
    {
      kind: 'EntityInstance',
      entity: { name: 'FileResource' },
      assertions: [{ value: { lexical: 'logo.png' } }, { value: { lexical: 'image/png' } }],
    },
  ])
})

test('one Aspect must be named where a file has several', async () => {
  expect(
    (await loadAspect({ text: turtle(':A a samm:Aspect . :B a samm:Aspect .') })).diagnostics,
  ).toMatchObject([{ code: 'ERR_NO_ASPECT' }])
})

test("SAMM's own elements and units are at hand", () => {
  expect(builtInCharacteristic('UnitReference').dataType.name).toBe('curie')
  expect(builtInEntity('Point3d').properties.map(({ property }) => property.name)).toEqual([
    'x',
    'y',
    'z',
  ])
  expect(unitNamed('hour')).toMatchObject({
    symbol: 'h',
    numericConversionFactor: 3600,
    referenceUnit: { symbol: 's' },
    quantityKinds: [{ name: 'time' }],
  })
  expect(unitNamed('time')).toBeUndefined()
  expect(allUnits().length).toBeGreaterThan(1700)
  expect(allQuantityKinds().length).toBeGreaterThan(600)
})

test('a text falls back to its language, then to English', () => {
  const texts = { fr: 'a', en: 'b', 'de-AT': 'c' }
  expect(['FR', 'de-CH', 'it'].map((language) => textIn(texts, language))).toEqual(['a', 'c', 'b'])
})
