import fc from 'fast-check'
import { expect, test } from 'vitest'
import { payloadOf } from '@samm/core/payload/payload.ts'
import { SCALAR_NAMES } from '@samm/core/vocabulary/datatypes.ts'
import { formatTurtle } from '@samm/core/write/format.ts'
import { importAas, listSubmodels } from '../src/import/index.ts'
import { ELEMENT_KINDS } from '../src/import/submodel.ts'
import { environmentWith, imported, outlineOf, property, qualified, reference } from './support.ts'

const importing = (elements: unknown[], concepts?: object[]) =>
  imported({ environment: environmentWith(elements, concepts) })
const collection = (idShort: string | undefined, ...value: object[]) => ({
  modelType: 'SubmodelElementCollection',
  idShort,
  value,
})
const list = (...value: object[]) => ({ modelType: 'SubmodelElementList', idShort: 'a', value })
const concept = (id: string, content: object) => ({
  id,
  embeddedDataSpecifications: [{ dataSpecificationContent: content }],
})
const REFERENCE =
  '{ type: "ExternalReference"|"ModelReference", keys: { type: string, value: string }[] }'

test.each([
  [{ modelType: 'MultiLanguageProperty' }, 'a: langString[]'],
  [{ modelType: 'Range', valueType: 'xs:int' }, 'a: { min?: int, max?: int }'],
  [{ modelType: 'File' }, 'a: { contentType?: string, value?: anyURI }'],
  [{ modelType: 'Blob' }, 'a: { contentType?: string, value?: base64Binary }'],
  [{ modelType: 'ReferenceElement' }, `a: ${REFERENCE}`],
  [{ modelType: 'RelationshipElement' }, `a: { first?: ${REFERENCE}, second?: ${REFERENCE} }`],
  [
    { modelType: 'AnnotatedRelationshipElement', annotations: [property('b')] },
    `a: { first?: ${REFERENCE}, second?: ${REFERENCE}, annotations: { b: string } }`,
  ],
  [
    { modelType: 'Entity', statements: [property('b')] },
    `a: { entityType?: "CoManagedEntity"|"SelfManagedEntity", globalAssetId?: string, specificAssetIds?: { name: string, value: string, externalSubjectId?: ${REFERENCE} }[], statements: { b: string } }`,
  ],
  [{ modelType: 'Capability' }, 'a?: boolean'],
  [{ ...list(), typeValueListElement: 'Property', valueTypeListElement: 'xs:date' }, 'a: date[]'],
  [
    list(
      collection(undefined, property('b'), property('c')),
      collection(undefined, property('b'), property('d')),
    ),
    'a: { b: string, c?: string, d?: string }[]',
  ],
  [list(property(undefined, 'xs:int'), property(undefined, 'xs:long')), 'a: long[]'],
  [
    list(property(undefined), { modelType: 'MultiLanguageProperty' }),
    'a: (string or langString[])[]',
  ],
  [
    { ...list(property(undefined)), ...qualified({ 'SMT/Cardinality': 'ZeroToMany' }) },
    'a?: string[]',
  ],
  [property('a', 'xs:int', qualified({ Multiplicity: 'ZeroToOne ' })), 'a?: int'],
  [property('a', 'xs:int', qualified({ 'SMT/SMT/Cardinality': 'OneToMany' })), 'a: int[]'],
  [property('a', 'xs:int', qualified({ cardinality: '[0..*]' })), 'a?: int[]'],
  [property('a', 'xs:int', qualified({ Cardinality: 'OneToMnay' })), 'a: int[]'],
  [property('a', 'xsd:DateTime'), 'a: dateTime'],
  [{ value: [property('b')] }, 'a: { b: string }'],
])('%j', async (element, expected) => {
  expect(outlineOf((await importing([{ idShort: 'a', ...element }])).fields)).toBe(
    `{ ${expected} }`,
  )
})

test('the model is formatted, and takes its URN from the id', async () => {
  const { aspect, path, turtle } = await importing([collection('Motor', property('Name'))])
  expect([aspect.urn, path]).toEqual([
    'urn:samm:com.example.sm.pump:2.1.0#Pump',
    'com.example.sm.pump/2.1.0/Pump.ttl',
  ])
  expect(formatTurtle(turtle).unwrap()).toBe(turtle)
})

test('an idShort that is no legal name stays the key', async () => {
  const { fields, warnings } = await importing(
    [
      'URIOfProduct',
      'max-load',
      'maxLoad',
      '3D',
      'Größe',
      'same',
      'same',
      undefined,
      '__proto__',
    ].map((name) => property(name)),
  )
  expect(fields.map(({ key, property }) => `${key} ${property.name}`)).toEqual([
    'URIOfProduct uriOfProduct',
    'max-load maxLoad',
    'maxLoad maxLoad2',
    '3D element3D',
    'Größe groesse',
    'same same',
    'same_2 same2',
    'element element',
    '__proto__ proto',
  ])
  expect(warnings).toEqual([
    'The idShort "same" is used twice, and is numbered. At Pump/same_2.',
    'An element has no idShort, and is given one. At Pump/element.',
  ])
})

test('texts, units, ranges, examples and semantic ids are kept', async () => {
  const {
    fields: [field],
    warnings,
  } = await importing(
    [
      property('Flow', 'xs:double', {
        value: '2.5',
        semanticId: reference('0173-1#02-AAA123#004'),
        supplementalSemanticIds: [reference('<https://example.com/flow rate>')],
        description: [{ language: 'de_de', text: 'Menge' }],
        ...qualified({ 'SMT/AllowedRange': '[0, 10)' }),
      }),
    ],
    [
      concept('0173-1#02-AAA123#004', {
        unit: 'm3/h',
        preferredName: [{ language: 'en', text: 'flow rate' }],
        definition: [{ language: 'en', text: 'Volume' }],
      }),
    ],
  )
  expect(field!.property).toMatchObject({
    preferredName: { en: 'flow rate' },
    description: { en: 'Volume', 'de-DE': 'Menge' },
    exampleValue: { lexical: '2.5' },
  })
  expect(field!.property.see.toSorted()).toEqual([
    'https://example.com/flow%20rate',
    'urn:irdi:0173-1#02-AAA123%23004',
  ])
  expect(field!.shape).toMatchObject({
    base: { unit: { name: 'cubicMetrePerHour' } },
    facets: { min: { value: 0, exclusive: false }, max: { value: 10, exclusive: true } },
  })
  expect(warnings).toEqual([
    'The language "de_de" is no BCP 47 tag, and is read as "de-DE". At Pump/Flow.',
  ])
})

test('a value list becomes an Enumeration, and what does not fit is reported', async () => {
  const valueList = {
    valueReferencePairs: [
      { value: '1', valueId: reference('urn:example:slow') },
      { value: '2' },
      { value: '+2' },
      { value: 'fast' },
    ],
  }
  const { fields, warnings } = await importing(
    [
      property('Gear', 'xs:int', {
        value: '3',
        semanticId: reference('urn:example:gear'),
        ...qualified({ FormTitle: 'x' }),
      }),
    ],
    [concept('urn:example:gear', { valueList })],
  )
  expect(outlineOf(fields)).toBe('{ Gear: 1|2 }')
  expect(warnings).toEqual([
    'The qualifier "FormTitle" is left out. At Pump/Gear.',
    'The value "fast" of a value list, which is no int, is left out. At Pump/Gear.',
    'The value "3", which its qualifiers or value list forbid, is left out. At Pump/Gear.',
  ])
})

test('Operations and events move to the Aspect', async () => {
  const variables = (name: string) => [{ value: property(name) }]
  const { aspect, warnings } = await importing([
    collection(
      'Motor',
      property('Speed', 'xs:int'),
      {
        modelType: 'Operation',
        idShort: 'start',
        inputVariables: variables('a'),
        outputVariables: variables('b'),
        inoutputVariables: variables('c'),
      },
      {
        modelType: 'BasicEventElement',
        idShort: 'Changed',
        direction: 'input',
        observed: {
          keys: ['https://example.com/sm/Pump/2/1', 'Motor', 'Speed'].map((value) => ({ value })),
        },
      },
    ),
  ])
  const {
    operations: [start],
    events: [changed],
  } = payloadOf(aspect)
  expect(
    [start!.input.fields, [start!.output!], changed!.parameters.fields].map(outlineOf),
  ).toEqual([
    '{ a: string, c: string }',
    '{ startOutput: { b: string, c: string } }',
    '{ speed: int }',
  ])
  expect(warnings).toContain(
    'A nested Operation or event moves to the Aspect. At Pump/Motor/start, Pump/Motor/Changed.',
  )
  expect(warnings).toContain('The attribute "direction" is left out. At Pump/Motor/Changed.')
})

test('submodels are listed and chosen, and twins get different namespaces', async () => {
  const [pump] = environmentWith([]).submodels
  const environment = {
    submodels: [
      pump,
      { ...pump, kind: 'Instance' },
      { modelType: 'Submodel', id: 'urn:example:Valve' },
    ],
  }
  expect(
    (await listSubmodels({ environment }))
      .unwrap()
      .map(({ number, idShort, kind }) => `${number} ${idShort} ${kind}`),
  ).toEqual(['1 Pump Template', '2 Pump Instance', '3 Valve Instance'])
  expect(
    (await importAas({ environment }, { submodels: [2, 'Valve'] }))
      .unwrap()
      .map(({ path }) => path),
  ).toEqual(['com.example.sm.pump.submodel2/2.1.0/Pump.ttl', 'com.example.valve/1.0.0/Valve.ttl'])
  expect((await importAas({ environment }, { submodels: [4] })).diagnostics).toMatchObject([
    { rule: 'aas-no-such-submodel' },
  ])
})

test("a template's counter is no part of a key", async () => {
  const once = qualified({ 'SMT/Cardinality': 'One' })
  const { fields } = await importing([
    property('Mark__00__'),
    ...['Note{000}', 'Phase__1__', 'Phase__2__', 'Axis', 'Axis__00__'].map((name) =>
      property(name, 'xs:int', once),
    ),
  ])
  expect(outlineOf(fields)).toBe(
    '{ Mark?: string[], Note: int, Phase1: int, Phase2: int, Axis: int, Axis00: int }',
  )
})

test.each([
  ['Note: in bar', 'pressure at the inlet\n\nNote: in bar'],
  ['Pressure at the inlet.', 'Pressure at the inlet.'],
  ['the inlet', 'pressure at the inlet'],
])("a concept's definition is kept beside the description %j", async (text, expected) => {
  const own = { semanticId: reference('urn:example:p'), description: [{ language: 'en', text }] }
  const definition = [{ language: 'en', text: 'pressure at the inlet' }]
  const { fields } = await importing(
    [property('p', 'xs:int', own)],
    [concept('urn:example:p', { definition })],
  )
  expect(fields[0]!.property.description).toEqual({ en: expected })
})

test('a required language does not forbid the others', async () => {
  const { fields, warnings } = await importing([
    {
      modelType: 'MultiLanguageProperty',
      idShort: 'a',
      ...qualified({ 'SMT/RequiredLang': 'en' }),
    },
  ])
  expect(fields[0]!.shape).toMatchObject({ items: { constraints: [] } })
  expect(warnings).toEqual([expect.stringContaining('SMT/RequiredLang')])
})

test('numbers keep their digits, even where the JSON does not quote them', async () => {
  const valueList = [{ value: '9007199254740992' }, { value: 'ODD' }]
  const environment = environmentWith(
    [property('a', 'xs:long', { semanticId: reference('urn:example:a') })],
    [concept('urn:example:a', { valueList })],
  )
  const { turtle } = await imported({
    text: JSON.stringify(environment).replace('"ODD"', '9007199254740993'),
  })
  expect(turtle).toMatch(/"9007199254740992".*"9007199254740993"/s)
})

test('an example that does not fit its type is left out, whatever the type', async () => {
  const texts = [
    '1',
    ' 0 ',
    'TRUE',
    '-1',
    '1,5',
    '1e3',
    '1e39',
    'INF',
    'n/a',
    'a b',
    '50%',
    'https://x/{id}',
    '2030',
    '2030-02-30',
    '2030-01-31',
    '2030-01-31 12:00',
    '24:00:00',
    'P',
    'P1D',
    'AQ=',
    '9223372036854775808',
  ]
  const elements = SCALAR_NAMES.flatMap((type) =>
    texts.map((value, index) => property(`${type}${index}`, `xs:${type}`, { value })),
  )
  const { fields } = await importing(elements)
  const exampleAt = (key: string) =>
    fields.find((field) => field.key === key)!.property.exampleValue
  expect(exampleAt('boolean0')).toMatchObject({ lexical: 'true' })
  expect(exampleAt('anyURI9')).toBeUndefined()
})

const word = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 6 }),
  fc.constantFrom(
    '',
    'a',
    'A',
    'left',
    'right',
    'Pump',
    'value',
    'type',
    'constructor',
    'x{00}',
    '1',
    '-1',
    '1.5',
    '1e400',
    'NaN',
    'true',
    '2024-02-30',
    '2024-01-01',
    'P1D',
    'en',
    'de-ch',
    'zz',
    'One',
    'ZeroToOne',
    'OneToMany',
    'Three',
    '[0,5]',
    '[5,0]',
    '(1,2)',
    '[0,1]|[3,4]',
    '5,2',
    '[',
    '^[[:digit:]]+$',
    'UTF-8',
    'kg',
    '%',
    'urn:example:c',
    'http://[',
    'a:b c',
    'urn:samm:com.example.sm.pump:2.1.0#Pump',
    'urn:samm:com.example.sm.pump:2.1.0#name',
    'urn:bamm:com.example:1.0.0#x',
    'urn:samm:org.eclipse.esmf.samm:meta-model:1.0.0#x',
  ),
)
const few = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 3 })
const texts = few(fc.record({ language: word, text: word }))
const semanticId = fc.oneof(word, fc.constant('urn:example:c')).map(reference)
const qualifierType = fc.constantFrom(
  ...[
    'Cardinality',
    'EitherOr',
    'AllowedRange',
    'AllowedValue',
    'RequiredLang',
    'DefaultValue',
    'ExampleValue',
  ].map((name) => `SMT/${name}`),
  ...[
    'Range',
    'Pattern',
    'Count',
    'Length',
    'Unique',
    'FixedPoint',
    'Encoding',
    'Language',
    'Locale',
    'Recursive',
  ].map((name) => `SAMM/${name}`),
)
const { element } = fc.letrec((tie) => {
  const children = fc.oneof(
    { maxDepth: 3, depthIdentifier: 'element' },
    fc.jsonValue({ maxDepth: 1 }),
    few(tie('element')),
    few(tie('element')),
  )
  const variables = children.map((value) => [{ value }])
  return {
    element: fc.record(
      {
        modelType: fc.constantFrom(...ELEMENT_KINDS, 'Property', 'Property', 'Property', 'Other'),
        idShort: word,
        displayName: texts,
        description: texts,
        semanticId,
        min: word,
        max: word,
        valueType: fc.constantFrom(
          'xs:string',
          'xs:int',
          'xs:decimal',
          'xs:float',
          'xs:boolean',
          'xs:date',
          'xs:duration',
          'xs:anyURI',
          'text',
        ),
        value: fc.oneof(word, texts, children),
        statements: children,
        outputVariables: variables,
        qualifiers: few(fc.record({ type: qualifierType, value: word })),
        extensions: few(
          fc.record({
            name: fc.constantFrom('SAMM/PayloadName', 'SAMM/DataType', 'SAMM/Entity', 'other'),
            value: word,
          }),
        ),
      },
      { requiredKeys: ['modelType'] },
    ),
  }
})
const content = fc.record(
  {
    unit: word,
    unitId: semanticId,
    definition: texts,
    valueList: few(fc.record({ value: word, valueId: semanticId })),
  },
  { requiredKeys: [] },
)

const origin = fc.constantFrom({}, { kind: 'Instance' }, { extensions: [{ name: 'SAMM/Aspect' }] })

test('whatever a file holds, the model is valid', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(element, { maxLength: 8 }),
      content,
      origin,
      async (elements, data, marks) => {
        const environment = environmentWith(elements, [concept('urn:example:c', data)])
        Object.assign(environment.submodels[0]!, marks)
        await imported({ environment })
      },
    ),
    { numRuns: 100, seed: 1, endOnFailure: true },
  )
})
