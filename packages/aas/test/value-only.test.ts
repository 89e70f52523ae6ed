import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sampleOf } from '@samm/core/emit/sample/index.ts'
import { validatorOf } from '@samm/core/emit/validator/index.ts'
import { loadAspect } from '@samm/core/load/load.ts'
import { validModels } from '../../../scripts/test-support/random-models.ts'
import { toValueOnly } from '../../../scripts/test-support/value-only.js'
import {
  environmentWith,
  exported,
  imported,
  outlineOf,
  press,
  property,
  qualified,
  reference,
} from './support.ts'

const payload = {
  title: [{ en: 'Press' }, { de: 'Presse' }],
  manual: { value: 'file:///aasx/manual.pdf', contentType: 'application/pdf' },
  drawing: { resource: 'https://example.com/press.svg', mimeType: 'image/svg+xml' },
  suppliers: [],
  strokes: 12,
  founded: '2030-01-31T14:30:00Z',
  tools: [{ title: [{ en: 'Die' }], strokes: 0 }],
}

async function exportData(data: object) {
  const { environment, diagnostics } = await exported(press, { data: data as any })
  const messages = diagnostics.map(({ message }) => message)
  return {
    valueOnly: toValueOnly(environment.submodels[0]),
    warnings: messages.filter((message) => !message.includes('is required, but has no value')),
  }
}

/** Imports an instance, and expects its model to accept its ValueOnly form. */
async function importInstance(environment: any) {
  const result = await imported({ environment })
  const validator = await validatorOf(result.aspect)
  const valueOnly = toValueOnly(environment.submodels[0])
  expect(validator.validate(valueOnly).issues, result.turtle).toBeUndefined()
  return result
}

function instanceWith(elements: object[], concepts?: object[]) {
  const environment = environmentWith(elements, concepts)
  environment.submodels[0]!.kind = 'Instance'
  return environment
}

test('the ValueOnly form of an exported instance is the payload', async () => {
  expect(await exportData(payload)).toEqual({ valueOnly: payload, warnings: [] })
})

test('where the two standards differ, a warning says so', async () => {
  expect(await exportData({ motto: { en: 'Go', de: 'Los' }, maker: 'urn:example:maker' })).toEqual({
    valueOnly: { motto: [{ en: 'Go' }, { de: 'Los' }], maker: reference('urn:example:maker') },
    warnings: [
      'motto becomes a MultiLanguageProperty, whose ValueOnly form differs from the payload.',
      'maker becomes a ReferenceElement, whose ValueOnly form differs from the payload.',
    ],
  })
})

test('a Set of texts that AAS cannot hold as it is loses no text', async () => {
  expect(await exportData({ title: [{ en: 'a', de: 'b' }, { en: 'c' }] })).toEqual({
    valueOnly: { title: [{ en: 'a\nc' }, { de: 'b' }] },
    warnings: [
      'In the data, /title has a member with several languages, which becomes one for each.',
      'In the data, /title has several texts in "en", which AAS joins to one.',
    ],
  })
})

test('for any model, an instance has the payload as its ValueOnly form, or a warning', async () => {
  let compared = 0
  await fc.assert(
    fc.asyncProperty(validModels, async (text) => {
      const aspect = (await loadAspect({ text })).unwrap()
      const sample = sampleOf(aspect)
      if (!sample.ok) return
      const { environment, diagnostics } = await exported(aspect, { data: sample.value as any })
      await importInstance(environment)
      const changesData = diagnostics.some(
        ({ code, rule }) => code === 'WARN_AAS_DATA' || rule === 'aas-name-mended',
      )
      if (changesData) return
      expect(toValueOnly(environment.submodels[0])).toEqual(sample.value)
      compared++
    }),
    { numRuns: 25, seed: 2, endOnFailure: true },
  )
  expect(compared).toBeGreaterThan(3)
})

test('an imported Aspect accepts the ValueOnly form of every kind of element', async () => {
  const target = reference('urn:example:motor')
  const elements = [
    {
      modelType: 'MultiLanguageProperty',
      value: [
        { language: 'en', text: 'a' },
        { language: 'de', text: 'b' },
      ],
    },
    { modelType: 'File', contentType: 'image/png', value: '/aasx/files/Front view.png' },
    { modelType: 'File', contentType: 'image/png' },
    { modelType: 'Blob', value: 'AQID' },
    { modelType: 'Range', valueType: 'xs:int', max: '4' },
    { modelType: 'ReferenceElement', value: target },
    { modelType: 'ReferenceElement' },
    { modelType: 'RelationshipElement', first: target },
    {
      modelType: 'AnnotatedRelationshipElement',
      first: target,
      second: target,
      annotations: [property('a', 'xs:int', { value: '1' })],
    },
    {
      modelType: 'Entity',
      specificAssetIds: [{ name: 'serial', value: '7' }],
      statements: [property('a')],
    },
    { modelType: 'SubmodelElementList', typeValueListElement: 'Operation' },
    { modelType: 'Capability' },
    { modelType: 'BasicEventElement', observed: target },
  ]
  await importInstance(
    instanceWith(elements.map((each, index) => ({ ...each, idShort: `e${index}` }))),
  )
})

test('an instance counts for more than what it has kept of its template', async () => {
  const many = qualified({ 'SMT/Cardinality': 'OneToMany' })
  const valueList = [{ value: 'on' }]
  const { fields, warnings } = await importInstance(
    instanceWith(
      [
        property('Mark__00__', 'xs:string', { value: 'CE', ...many }),
        property('Empty', 'xs:int', qualified({ 'SMT/Cardinality': 'One' })),
        property('Day', 'xs:date', { value: 'unknown' }),
        property('Load', 'xs:int', {
          value: '120',
          ...qualified({ 'SMT/AllowedRange': '[0,100]' }),
        }),
        property('Mode', 'xs:string', { value: 'off', semanticId: reference('urn:example:mode') }),
      ],
      [
        {
          id: 'urn:example:mode',
          embeddedDataSpecifications: [{ dataSpecificationContent: { valueList } }],
        },
      ],
    ),
  )
  expect(outlineOf(fields)).toBe(
    '{ Mark__00__: string, Empty?: int, Day: string, Load: int, Mode: string }',
  )
  expect(warnings).toEqual([
    'A value is no date, so its Property becomes a string. At Pump/Day.',
    'A value list or qualifier that the instance itself breaks is left out. At Pump/Load, Pump/Mode.',
  ])
})

test('an empty list does not change what the same list holds elsewhere', async () => {
  const list = (idShort: string, ...value: object[]) => ({
    modelType: 'SubmodelElementList',
    idShort,
    value,
  })
  const row = (...value: object[]) => ({ modelType: 'SubmodelElementCollection', value })
  const filled = list('loads', property(undefined, 'xs:int', { value: '5' }))
  const { fields } = await importInstance(
    instanceWith([list('rows', row(list('loads')), row(filled))]),
  )
  expect(outlineOf(fields)).toBe('{ rows: { loads?: int[] }[] }')
})
