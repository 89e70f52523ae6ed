import { readFileSync } from 'node:fs'
import JSZip from 'jszip'
import { afterEach, expect, test, vi } from 'vitest'
import { loadAspect } from '@samm/core/load/load.ts'
import { payloadOf } from '@samm/core/payload/payload.ts'
import { aspectOf } from '../../../scripts/test-support/models.ts'
import { emitAas } from '../src/export/index.ts'
import { exported, imported, outlineOf, press, qualifiersOf, reference } from './support.ts'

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
    { 'SMT/AllowedRange': '(1,2147483647]', 'SAMM/Range': '(1,*]' },
  ],
  [
    trait(typed('decimal'), 'RangeConstraint ; samm-c:maxValue 2.5'),
    { 'SMT/AllowedRange': '(-INF,2.5]', 'SAMM/Range': '[*,2.5]' },
  ],
  [
    trait(typed('integer'), 'RangeConstraint ; samm-c:minValue 0 ; samm-c:maxValue 9'),
    { 'SMT/AllowedRange': '[0,9]' },
  ],
  [
    trait(typed('date'), 'RangeConstraint ; samm-c:minValue "2030-01-01"^^xsd:date'),
    { 'SAMM/Range': '[2030-01-01,*]' },
  ],
  [
    'samm:characteristic [ a samm-c:State ; samm:dataType xsd:integer ; samm-c:values ( 1 9007199254740993 ) ; samm-c:defaultValue 9007199254740993 ]',
    { 'SMT/DefaultValue': '9007199254740993' },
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
    { 'SMT/AllowedValue': '^a', 'SAMM/Pattern': '^a', 'SAMM/Pattern/2': 'z$' },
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

test('the sides of an Either rule each other out', async () => {
  const { elements } = await exported(
    await withProperty(
      'samm:characteristic :Source',
      ':Source a samm-c:Either ; samm-c:left samm-c:Text ; samm-c:right [ a samm-c:SingleEntity ; samm:dataType samm-e:FileResource ] .',
    ),
  )
  expect(elements[0].value).toMatchObject([
    { idShort: 'left', modelType: 'Property' },
    { idShort: 'right', modelType: 'SubmodelElementCollection' },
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
    { idShort: 'x', value: 'https://example.com/a%20b#c%23d' },
  ])
  expect(diagnostics.map(({ rule, line }) => `${line} ${rule}`).sort()).toEqual([
    '4 aas-name-mended',
    '4 aas-text-shortened',
    '5 aas-forbidden-character',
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

test('texts, files and references become the elements that AAS has for them', async () => {
  const { elements, diagnostics } = await exported(press)
  expect(diagnostics).toEqual([])
  expect(elements.slice(0, 6)).toMatchObject([
    { modelType: 'MultiLanguageProperty', value: [{ language: 'de', text: 'Presse' }] },
    { modelType: 'MultiLanguageProperty' },
    {
      modelType: 'File',
      extensions: [
        { name: 'SAMM/Entity', valueType: 'xs:string' },
        { name: 'SAMM/FileValue', value: 'urn:samm:com.example.press:1.0.0#address' },
        { name: 'SAMM/FileContentType', value: 'urn:samm:com.example.press:1.0.0#contentType' },
      ],
    },
    { value: [{ idShort: 'resource' }, { idShort: 'mimeType' }] },
    {
      modelType: 'ReferenceElement',
      value: reference('urn:example:maker'),
      supplementalSemanticIds: [reference('0173-1#02-AAO677#002')],
    },
    { typeValueListElement: 'ReferenceElement', value: [{ modelType: 'ReferenceElement' }] },
  ])
})

test.each([
  ['^[A-Z]{2}-[0-9]+$', '^[A-Z]{2}-[0-9]+$'],
  [String.raw`^(?:\d{2}?\.)+\w*?\S$`, String.raw`^([0-9]{2}\.)+[A-Za-z0-9_]*[^[:space:]]$`],
  [String.raw`(?<sign>[\-\]\d^])\/`, '([]0-9^-])/'],
  [String.raw`^\p{L}+$`, undefined],
  ['^(?!a)b', undefined],
  ['(a|)b', undefined],
])('the pattern %s is %s for IDTA, and comes back as it was', async (source, posix) => {
  const constraint = `RegularExpressionConstraint ; samm:value ${JSON.stringify(source)}`
  const { elements, environment } = await exported(
    await withProperty(trait('samm-c:Text', constraint)),
  )
  expect(qualifiersOf(elements[0])['SMT/AllowedValue']).toBe(posix)
  const { fields } = await imported({ environment })
  expect(fields[0]!.shape).toMatchObject({ facets: { patterns: [{ source }] } })
})

test.each([
  ['3.0', ['x', 'lot_no', 'end_']],
  ['3.1', ['x_', 'lot-no', 'end_']],
] as const)('AAS %s has its own rule for an idShort', async (version, idShorts) => {
  const aspect = await aspectOf(`
    :A a samm:Aspect ; samm:properties ( :x [ samm:property :y ; samm:payloadName "lot-no" ] [ samm:property :z ; samm:payloadName "end-" ] ) .
    ${['x', 'y', 'z'].map((name) => `:${name} a samm:Property ; samm:characteristic samm-c:Text .`).join('\n')}`)
  const environment = JSON.parse((await emitAas(aspect, { version })).files[0]!.content as string)
  expect(environment.submodels[0].submodelElements.map(({ idShort }: any) => idShort)).toEqual(
    idShorts,
  )
  const { fields } = await imported({ environment })
  expect(outlineOf(fields)).toBe(outlineOf(payloadOf(aspect).root.fields))
})

test.each([
  ['long', '9223372036854775807'],
  ['decimal', '0.12345678901234567890123'],
  ['double', '1.00000000000000000001'],
])('data as JSON text keeps the digits of a %s', async (type, digits) => {
  const aspect = await withProperty(`samm:characteristic ${typed(type)}`)
  const { files, diagnostics } = await emitAas(aspect, { data: `{ "value": ${digits} }` })
  expect(diagnostics).toEqual([])
  expect(files[0]!.content).toContain(`"value": "${digits}"`)
})

test('a number just past its type is refused with its own digits', async () => {
  const aspect = await withProperty(`samm:characteristic ${typed('long')}`)
  const { diagnostics } = await emitAas(aspect, { data: '{ "value": 9223372036854775808 }' })
  expect(diagnostics).toMatchObject([{ data: { actual: '9223372036854775808' } }])
})

test('an example in a year that BaSyx cannot read is left out', async () => {
  const { elements, diagnostics } = await exported(
    await withProperty(
      `samm:characteristic ${typed('date')} ; samm:exampleValue "-0044-03-15"^^xsd:date`,
    ),
  )
  expect(elements[0].value).toBeUndefined()
  expect(diagnostics).toMatchObject([{ rule: 'aas-value-left-out' }])
})

test('a binary value of several megabytes is written', async () => {
  const aspect = await withProperty(`samm:characteristic ${typed('base64Binary')}`)
  const value = Buffer.alloc(4 * 2 ** 20, 'press').toString('base64')
  const { files } = await emitAas(aspect, { data: { value } })
  expect((files[0]!.content as string).includes(value)).toBe(true)
})

test('a template that would be too large is an error, and is never built', async () => {
  const level = (n: number) => `
    :E${n} a samm:Entity ; samm:properties ( :a${n + 1} :b${n + 1} ) .
    :a${n} a samm:Property ; samm:characteristic :C${n} . :b${n} a samm:Property ; samm:characteristic :C${n} .
    :C${n} a samm-c:SingleEntity ; samm:dataType :E${n} .`
  const leaf = `a samm:Property ; samm:characteristic samm-c:Text ; samm:description "${'long '.repeat(200)}"@en .`
  const levels = Array.from({ length: 16 }, (_, n) => level(n)).join('')
  const aspect = await aspectOf(
    `:A a samm:Aspect ; samm:properties ( :a0 ) . ${levels} :a16 ${leaf} :b16 ${leaf}`,
  )
  expect(await emitAas(aspect)).toMatchObject({
    files: [],
    diagnostics: [{ rule: 'aas-too-large', line: 2 }],
  })
})

test('the values of an Enumeration are told apart by every digit', async () => {
  const aspect = await withProperty(
    'samm:characteristic [ a samm-c:Enumeration ; samm:dataType :Lot ; samm-c:values ( :First ) ]',
    `:Lot a samm:Entity ; samm:properties ( :id ) . :First a :Lot ; :id 9007199254740993 .
    :id a samm:Property ; samm:characteristic ${typed('integer')} .`,
  )
  const withId = (id: string) => emitAas(aspect, { data: `{ "value": { "id": ${id} } }` })
  const { files, diagnostics } = await withId('9007199254740993')
  expect(diagnostics).toEqual([])
  expect(files[0]!.content).toContain(JSON.stringify('{"id":9007199254740993}'))
  expect((await withId('9007199254740992')).diagnostics).toMatchObject([
    { rule: 'aas-data-misfit' },
  ])
})
