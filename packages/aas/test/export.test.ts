import { readFileSync } from 'node:fs'
import JSZip from 'jszip'
import { afterEach, expect, test, vi } from 'vitest'
import { loadAspect } from '@samm/core/load/load.ts'
import { aspectOf } from '../../../scripts/test-support/models.ts'
import { emitAas } from '../src/export/index.ts'
import { exported, qualifiersOf, reference } from './support.ts'

const text = readFileSync(
  new URL('../../../fixtures/models/com.example.fleet/1.0.0/Movement.ttl', import.meta.url),
  'utf8',
)
const movement = (await loadAspect({ text })).unwrap()
const FLEET = 'urn:samm:com.example.fleet:1.0.0#'

const withProperty = (attributes: string, more = '') =>
  aspectOf(
    `:A a samm:Aspect ; samm:properties ( :value ) . :value a samm:Property ; ${attributes} . ${more}`,
  )
const trait = (base: string, ...constraints: string[]) =>
  `samm:characteristic [ a samm-c:Trait ; samm-c:baseCharacteristic ${base} ; samm-c:constraint ${constraints.map((each) => `[ a samm-c:${each} ]`).join(', ')} ]`
const typed = (type: string, kind = 'samm:Characteristic') =>
  `[ a ${kind} ; samm:dataType xsd:${type} ]`

afterEach(() => void vi.useRealTimers())

test('a template has the Properties, Operations and Events, with texts in all languages', async () => {
  const { environment, elements, diagnostics } = await exported(movement)
  expect(diagnostics).toEqual([])
  expect(environment.submodels[0]).toMatchObject({
    idShort: 'Movement',
    kind: 'Template',
    semanticId: reference(`${FLEET}Movement`),
  })
  expect(environment.assetAdministrationShells[0].submodels[0].keys[0].value).toBe(
    environment.submodels[0].id,
  )
  expect(elements).toMatchObject([
    { idShort: 'isMoving', valueType: 'xs:boolean', value: 'true' },
    {
      idShort: 'speed',
      value: '48.5',
      displayName: [
        { language: 'en', text: 'Speed' },
        { language: 'de', text: 'Geschwindigkeit' },
      ],
    },
    { idShort: 'speedWarning' },
    {
      idShort: 'position',
      value: [{ idShort: 'latitude' }, { idShort: 'longitude' }, { idShort: 'altitude' }],
    },
    { idShort: 'licencePlate', semanticId: reference(`${FLEET}plate`) },
    {
      modelType: 'Operation',
      inputVariables: [{ value: { idShort: 'speed' } }],
      outputVariables: [{ value: { idShort: 'speedWarning' } }],
    },
    {
      modelType: 'BasicEventElement',
      observed: { keys: [{ type: 'Submodel' }, { value: 'StoppedParameters' }] },
    },
    { idShort: 'StoppedParameters', value: [{ idShort: 'position' }] },
  ])
})

test('concept descriptions have type, unit and value list', async () => {
  const { environment } = await exported(movement)
  const dataOf = (name: string) =>
    environment.conceptDescriptions.find(({ id }: any) => id === FLEET + name)
      .embeddedDataSpecifications[0].dataSpecificationContent
  expect(dataOf('speed')).toMatchObject({
    dataType: 'REAL_MEASURE',
    unit: 'km/h',
    unitId: reference('urn:samm:org.eclipse.esmf.samm:unit:2.2.0#kilometrePerHour'),
  })
  expect(dataOf('speedWarning').valueList.valueReferencePairs).toMatchObject([
    { value: 'green' },
    { value: 'yellow' },
    { value: 'red' },
  ])
})

test.each([
  [
    trait(
      typed('int'),
      'RangeConstraint ; samm-c:minValue "1"^^xsd:int ; samm-c:lowerBoundDefinition samm-c:GREATER_THAN',
    ),
    { 'SMT/AllowedRange': '(1,*]' },
  ],
  [
    trait('samm-c:Text', 'LengthConstraint ; samm-c:maxValue "5"^^xsd:nonNegativeInteger'),
    { 'SMT/AllowedValue': '^.{0,5}$', 'SAMM/Length': '[*,5]' },
  ],
  [
    trait(
      'samm-c:Text',
      'RegularExpressionConstraint ; samm:value "^a"',
      'RegularExpressionConstraint ; samm:value "z$"',
    ),
    { 'SMT/AllowedValue': '^a', 'SMT/AllowedValue/2': 'z$' },
  ],
  [
    trait('samm-c:MultiLanguageText', 'LanguageConstraint ; samm-c:languageCode "de"'),
    { 'SMT/RequiredLang': 'de' },
  ],
  [
    'samm:characteristic [ a samm-c:State ; samm:dataType xsd:string ; samm-c:values ( "on" "off" ) ; samm-c:defaultValue "off" ]',
    { 'SMT/DefaultValue': 'off' },
  ],
])('Constraints become qualifiers: %s', async (attributes, expected) => {
  const { elements } = await exported(await withProperty(attributes))
  expect(qualifiersOf(elements[0])).toEqual({ 'SMT/Cardinality': 'One', ...expected })
})

test('a collection is a list with one nameless member', async () => {
  const {
    elements: [list],
  } = await exported(
    await withProperty(
      trait(
        typed('int', 'samm-c:Set'),
        'LengthConstraint ; samm-c:minValue "1"^^xsd:nonNegativeInteger',
      ),
    ),
  )
  expect(list).toMatchObject({
    modelType: 'SubmodelElementList',
    orderRelevant: false,
    valueTypeListElement: 'xs:int',
  })
  expect(list.value[0].idShort).toBeUndefined()
  expect(qualifiersOf(list.value[0])).toEqual({ 'SMT/Cardinality': 'OneToMany' })
})

test('the sides of an Either rule each other out, and a FileResource is a File', async () => {
  const { elements } = await exported(
    await withProperty(
      'samm:characteristic :Source',
      ':Source a samm-c:Either ; samm-c:left samm-c:Text ; samm-c:right [ a samm-c:SingleEntity ; samm:dataType samm-e:FileResource ] .',
    ),
  )
  expect(elements[0].value).toMatchObject([
    { idShort: 'left', modelType: 'Property' },
    { idShort: 'right', modelType: 'File' },
  ])
  expect(elements[0].value.map((side: any) => qualifiersOf(side)['SMT/EitherOr'])).toEqual([
    'Source',
    'Source',
  ])
})

test('a recursive Property stays once, and is marked', async () => {
  const { elements } = await exported(
    await withProperty(
      'samm:characteristic :Link',
      `:Link a samm-c:SingleEntity ; samm:dataType :Node .
    :Node a samm:Entity ; samm:properties ( [ samm:property :value ; samm:optional true ] ) .`,
    ),
  )
  const [inner] = elements[0].value
  expect(inner.value).toBeUndefined()
  expect(qualifiersOf(inner)).toEqual({
    'SMT/Cardinality': 'ZeroToOne',
    'SAMM/Recursive': 'urn:samm:com.example.test:1.0.0#Node',
  })
})

test('names and texts that AAS forbids are mended, with a warning', async () => {
  const { elements, diagnostics } = await exported(
    await aspectOf(`
    :A a samm:Aspect ; samm:properties ( [ samm:property :one ; samm:payloadName "max-load" ] [ samm:property :two ; samm:payloadName "max_load" ] :x ) .
    :one a samm:Property ; samm:characteristic samm-c:Text ; samm:preferredName "${'a'.repeat(126)}😀😀"@en .
    :two a samm:Property ; samm:characteristic samm-c:Text ; samm:description "bell \\u0007"@de .
    :x a samm:Property ; samm:characteristic ${typed('anyURI')} ; samm:exampleValue "https://example.com/a b#c#d"^^xsd:anyURI .`),
  )
  expect(elements).toMatchObject([
    { idShort: 'max_load_2', displayName: [{ text: `${'a'.repeat(126)}…` }] },
    { idShort: 'max_load', description: [{ text: 'bell \uFFFD' }] },
    { idShort: 'x_', value: 'https://example.com/a%20b#c%23d' },
  ])
  expect(diagnostics.map(({ rule, line }) => `${line} ${rule}`).sort()).toEqual([
    '3 aas-name-mended',
    '4 aas-name-mended',
    '4 aas-text-shortened',
    '5 aas-forbidden-character',
    '6 aas-name-mended',
    '6 aas-uri-encoded',
  ])
})

test('an instance holds the values of a payload, and no template qualifier', async () => {
  const data = {
    isMoving: false,
    speed: 0,
    speedWarning: 'red',
    position: { latitude: 1e-7, longitude: 9.5 },
  }
  const { environment, elements, diagnostics } = await exported(movement, {
    data,
    baseId: 'https://example.com/vans/7',
  })
  expect(diagnostics).toEqual([])
  expect(environment.submodels[0]).toMatchObject({
    kind: 'Instance',
    id: 'https://example.com/vans/7/submodel',
  })
  expect(elements.slice(0, 4)).toMatchObject([
    { value: 'false' },
    { value: '0' },
    { value: 'red' },
    { value: [{ value: '0.0000001' }, { value: '9.5' }] },
  ])
  expect(JSON.stringify(environment)).not.toMatch(/TemplateQualifier|licencePlate/)
})

test('data that does not fit is reported with its path', async () => {
  const { files, diagnostics } = await emitAas(movement, {
    data: { isMoving: 'yes', speedWarning: 'blue', position: [], colour: 1 },
  })
  expect(files).toEqual([])
  expect(diagnostics.map(({ severity, message }) => `${severity}: ${message}`).sort()).toEqual([
    'error: In the data, /isMoving must be a boolean of the type boolean, but is "yes".',
    'error: In the data, /position must be an object, but is an array.',
    'warning: In the data, /colour is not in the model, and is left out.',
    'warning: In the data, /speed is required, but has no value.',
    'warning: In the data, /speedWarning is none of the values of its Enumeration.',
  ])
})

test('an AASX holds the XML, and its bytes do not depend on the clock', async () => {
  const emit = async () =>
    (await emitAas(movement, { format: ['xml', 'aasx'], version: '3.1' })).files
  const [xml, aasx] = await emit()
  vi.setSystemTime(Date.now() + 1e10)
  expect((await emit())[1]).toEqual(aasx)
  expect([xml!.path, aasx!.path]).toEqual([
    'com.example.fleet/1.0.0/Movement.aas.xml',
    'com.example.fleet/1.0.0/Movement.aasx',
  ])
  expect(xml!.content).toContain('<environment xmlns="https://admin-shell.io/aas/3/1">')
  expect(
    await (await JSZip.loadAsync(aasx!.content)).file('aasx/xml/content.xml')!.async('string'),
  ).toBe(xml!.content)
})
