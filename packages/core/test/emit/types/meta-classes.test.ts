import { expect, test } from 'vitest'
import { NAMESPACE } from '../../../../../scripts/test-support/models.ts'
import { awkward, AWKWARD_TEXT, workshop, workshopPayload } from './models.ts'
import { moduleOf } from './run.ts'

const module = await moduleOf(workshop, { languages: ['en', 'de', 'fr'] })
const { default: Workshop, Drill, Saw, Tool, Part, Finding } = module
const { power, readings, mode, grade, verdict, outcome, batch } = Workshop.properties

test('the module exports a meta class for the Aspect and each Entity, and a constant for each Enumeration', () => {
  expect(Object.keys(module).sort()).toEqual([
    'Drill',
    'Finding',
    'Grade',
    'Mode',
    'Part',
    'Saw',
    'Site',
    'Tool',
    'Verdict',
    'Workshop',
    'default',
  ])
  expect(module.Workshop).toBe(Workshop)
  expect(module.Mode).toEqual({ idle: 'idle', 'in use': 'in use' })
  expect(module.Grade).toEqual({ Best: 1, '-1': -1 })
  expect(module.Verdict).toEqual({
    Passed: { code: 0, tags: ['ok'] },
    Failed: { code: 1, tags: ['bad', 'late'] },
  })
})

test('an Aspect knows who it is', () => {
  expect(Workshop).toMatchObject({
    kind: 'Aspect',
    urn: `${NAMESPACE}Workshop`,
    name: 'Workshop',
    namespace: 'com.example.test',
    version: '1.0.0',
    see: ['https://example.com/workshop'],
  })
})

test('a text falls back to a variant of the language, to English, and a name to the local name', () => {
  expect(power.preferredName).toEqual({ en: 'Power', de: 'Leistung', fr: 'Power' })
  expect(power.description.de).toBe('What the machines draw.')
  expect(mode.preferredName.fr).toBe('mode')
  expect(mode.description).toEqual({})
})

test('only the chosen languages are kept', async () => {
  expect((await moduleOf(workshop)).default.preferredName).toEqual({ en: 'Workshop' })
  expect((await moduleOf(workshop, { languages: 'all' })).default.preferredName).toEqual({
    en: 'Workshop',
    de: 'Werkstatt',
    'de-AT': 'Werkstatt',
  })
})

test('Properties go by their key in the JSON, and read it', () => {
  expect(Workshop.properties['display-name']).toMatchObject({
    name: 'title',
    payloadName: 'display-name',
    optional: false,
  })
  for (const [key, { get }] of Object.entries<any>(Workshop.properties))
    expect(get(workshopPayload)).toBe((workshopPayload as any)[key])
  expect(grade.optional).toBe(true)
  expect(power.exampleValue).toBe(7.5)
})

test('a Trait has its Constraints, and the data type and unit of its base', () => {
  expect(power.characteristic).toMatchObject({
    kind: 'Trait',
    dataType: {
      kind: 'Scalar',
      name: 'decimal',
      urn: 'http://www.w3.org/2001/XMLSchema#decimal',
      json: 'number',
    },
    unit: {
      name: 'kilowatt',
      symbol: 'kW',
      commonCode: 'KWT',
      referenceUnit: { symbol: 'W' },
      numericConversionFactor: 1000,
    },
    baseCharacteristic: { kind: 'Measurement', name: 'Power' },
    constraints: [
      {
        kind: 'RangeConstraint',
        minValue: 0,
        maxValue: 50,
        lowerBoundDefinition: 'GREATER_THAN',
        upperBoundDefinition: 'AT_MOST',
      },
    ],
  })
  expect(power.characteristic.unit.quantityKinds.map(({ name }: any) => name)).toContain('power')
})

test('a bound keeps its value, be it infinite or a date', async () => {
  const bounded = (
    name: string,
    type: string,
    value: string,
  ) => `:${name} a samm:Property ; samm:characteristic [ a samm-c:Trait ;
    samm-c:baseCharacteristic [ a samm:Characteristic ; samm:dataType xsd:${type} ] ;
    samm-c:constraint [ a samm-c:RangeConstraint ; samm-c:minValue "${value}"^^xsd:${type} ] ] .`
  const { Bounds } = await moduleOf(
    `:Bounds a samm:Aspect ; samm:properties ( :level :day ) . ${bounded('level', 'double', '-INF')} ${bounded('day', 'date', '2020-01-01')}`,
  )
  expect(
    Object.values<any>(Bounds.properties).map(
      ({ characteristic }) => characteristic.constraints[0].minValue,
    ),
  ).toEqual([-Infinity, '2020-01-01'])
})

test('an instance inside another keeps its hidden values, and texts are joined by language', async () => {
  const { Menu } = await moduleOf(`:Menu a samm:Aspect ; samm:properties ( :dish ) .
    :dish a samm:Property ; samm:characteristic [ a samm-c:Enumeration ; samm:dataType :Dish ; samm-c:values ( :Soup ) ] .
    :Dish a samm:Entity ; samm:properties ( :sides ) . :sides a samm:Property ; samm:characteristic [ a samm-c:List ; samm:dataType :Side ] .
    :Side a samm:Entity ; samm:properties ( :code [ samm:property :label ; samm:notInPayload true ] ) .
    :code a samm:Property ; samm:characteristic samm-c:Text . :label a samm:Property ; samm:characteristic samm-c:MultiLanguageText .
    :Soup a :Dish ; :sides ( :Bread ) . :Bread a :Side ; :code "b" ; :label "Bread"@en, "Brot"@de .`)
  const [soup] = Menu.properties.dish.characteristic.values
  expect(soup.value).toEqual({ sides: [{ code: 'b' }] })
  expect(soup.assertions.sides).toMatchObject([
    { name: 'Bread', assertions: { label: { en: 'Bread', de: 'Brot' } } },
  ])
})

test('an element that is used twice is one object', () => {
  expect(readings.characteristic.baseCharacteristic).toMatchObject({
    kind: 'Set',
    ordered: false,
    allowDuplicates: false,
  })
  expect(readings.characteristic.baseCharacteristic.elementCharacteristic).toBe(
    power.characteristic.baseCharacteristic,
  )
})

test('Enumerations have their labels, hidden values and default', () => {
  expect(mode.characteristic).toMatchObject({
    kind: 'State',
    defaultValue: 'idle',
    values: [{ kind: 'Literal', value: 'idle' }, { value: 'in use' }],
  })
  expect(grade.characteristic.values[0]).toMatchObject({
    kind: 'Value',
    value: 1,
    preferredName: { de: 'Beste' },
  })
  const [passed] = verdict.characteristic.values
  expect(passed.entity).toBe(Finding)
  expect(passed.value).toEqual({ code: 0, tags: ['ok'] })
  expect(passed.assertions).toEqual({ code: 0, tags: ['ok'], advice: 'Ship it.' })
  expect([Object.keys(Finding.properties), Object.keys(Finding.notInPayload)]).toEqual([
    ['code', 'tags'],
    ['advice'],
  ])
})

test('Entities know their parent, their variants and what they inherit', () => {
  expect(Drill.extends).toBe(Tool)
  expect(Tool.variants).toEqual([Drill, Saw])
  expect(Object.keys(Drill.properties)).toEqual(['serial', 'size', 'speed'])
  expect(Drill.properties.serial).toBe(Tool.properties.serial)
  expect(Drill.properties.size.extends).toBe(Tool.abstractProperties.size)
})

test('a recursive Entity refers to itself', () => {
  expect(Part.properties.parts.characteristic.dataType).toBe(Part)
})

test('Either, StructuredValue, Operations and Events are described', () => {
  expect(outcome.characteristic).toMatchObject({
    left: { name: 'Text' },
    right: { dataType: { name: 'Site' } },
  })
  expect(batch.characteristic.elements).toMatchObject([
    { name: 'plant', optional: false },
    '-',
    { name: 'lot' },
    '/',
    { name: 'checked', optional: true },
  ])
  expect(Workshop.operations).toMatchObject({
    start: { input: { power: { name: 'power' } }, output: { name: 'mode' } },
    stop: { input: {} },
  })
  expect(Workshop.events.Overheated.parameters.readings.get({ readings: [3] })).toEqual([3])
})

test('awkward texts and keys stay what they are', async () => {
  const { default: Awkward, Choice } = await moduleOf(awkward)
  const [[key, first], [, second]] = Object.entries<any>(Awkward.properties) as [
    [string, any],
    [string, any],
  ]
  expect([key, Awkward.description.en, first.exampleValue]).toEqual([
    '__proto__',
    AWKWARD_TEXT,
    AWKWARD_TEXT,
  ])
  expect(first.get(JSON.parse('{ "__proto__": "own" }'))).toBe('own')
  expect([second.get({}), second.get({ constructor: 'own' })]).toEqual([undefined, 'own'])
  expect(Object.keys(Choice)).toEqual(['__proto__', '', AWKWARD_TEXT])
})

test("where names clash, the Aspect's own namespace keeps them", async () => {
  const exported = await moduleOf(awkward)
  expect([exported.Address.namespace, exported.Address_2.namespace]).toEqual([
    'com.example.test',
    'com.example.other',
  ])
  expect([exported.Object_.name, exported.TwoWords.name, exported.MetaAwkward.name]).toEqual([
    'Object',
    'Two-Words',
    'MetaAwkward',
  ])
})

test('elements that share a description or a link each have it', async () => {
  const text = 'A description that is long enough to be shared.'
  const link = 'https://example.com/a/link/that/is/long'
  const described = `samm:description "${text}"@en ; samm:see <${link}>`
  const { default: Pump } = await moduleOf(`
    :Pump a samm:Aspect ; samm:properties ( :inlet :outlet ) .
    :inlet a samm:Property ; ${described} ; samm:characteristic samm-c:Text .
    :outlet a samm:Property ; ${described} ; samm:characteristic samm-c:Text .
  `)
  for (const key of ['inlet', 'outlet']) {
    expect(Pump.properties[key]).toMatchObject({
      urn: NAMESPACE + key,
      description: { en: text },
      see: [link],
      payloadName: key,
      optional: false,
    })
    expect(Pump.properties[key].get({ [key]: 'open' })).toBe('open')
  }
})
