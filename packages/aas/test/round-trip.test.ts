import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sampleOf } from '@samm/core/emit/sample/sample.ts'
import { loadAspect } from '@samm/core/load/load.ts'
import { payloadOf } from '@samm/core/payload/payload.ts'
import type { Field, ObjectShape, Shape } from '@samm/core/payload/shape.ts'
import { validModels } from '../../../scripts/test-support/random-models.ts'
import { emitAas } from '../src/export/index.ts'
import {
  environmentWith,
  exported,
  imported,
  outlineOf,
  press,
  property,
  readFixture,
  reference,
} from './support.ts'

/** Compares two payloads, but for the exceptions that docs/aas.md lists. */
function expectSameFields(
  before: readonly Field[],
  after: readonly Field[],
  seen = new Map<ObjectShape, Set<ObjectShape>>(),
) {
  const keys = (fields: readonly Field[]) => fields.map(({ key, optional }) => ({ key, optional }))
  expect(keys(after)).toEqual(keys(before))
  before.forEach(({ shape }, index) => expectSameShape(shape, after[index]!.shape, seen))
}

function expectSameShape(
  before: Shape,
  after: any,
  seen: Map<ObjectShape, Set<ObjectShape>>,
): void {
  if (before.kind === 'enum') return expectSameShape(before.of, after.of ?? after, seen)
  expect(after.kind).toBe(before.kind)
  if (before.kind === 'scalar') expect(after.type).toBe(before.type)
  if (before.kind === 'either')
    (['left', 'right'] as const).forEach((side) => expectSameShape(before[side], after[side], seen))
  if (before.kind === 'array') {
    expect([after.ordered, after.unique, after.minItems ?? 0, after.maxItems]).toEqual([
      before.ordered,
      before.unique,
      before.minItems ?? 0,
      before.maxItems,
    ])
    expectSameShape(before.items, after.items, seen)
  }
  if (before.kind !== 'entity' || seen.get(before.object)?.has(after.object)) return
  seen.set(before.object, (seen.get(before.object) ?? new Set<ObjectShape>()).add(after.object))
  const ofVariants = before.variants
    .flatMap(({ fields }) => fields)
    .map((field) => ({ ...field, optional: true }))
  const fields = [...before.object.fields, ...ofVariants].filter(
    ({ key }, index, all) => all.findIndex((each) => each.key === key) === index,
  )
  expectSameFields(fields, after.object.fields, seen)
}

test.each(['json', 'xml', 'aasx'] as const)(
  'Movement comes back from %s with all that it says',
  async (format) => {
    const text = readFileSync(
      new URL('../../../fixtures/models/com.example.fleet/1.0.0/Movement.ttl', import.meta.url),
      'utf8',
    )
    const before = (await loadAspect({ text })).unwrap()
    const { content } = (await emitAas(before, { format })).files[0]!
    const { aspect, fields, warnings } = await imported({ bytes: Buffer.from(content) })
    const summary = ({
      property: { urn, preferredName, description, exampleValue },
      shape,
    }: any) => ({
      urn,
      preferredName,
      description,
      exampleValue,
      unit: shape.base.unit?.urn,
      facets: shape.facets,
    })

    expect(warnings).toEqual([])
    expect(aspect.urn).toBe(before.urn)
    expect(outlineOf(fields)).toBe(outlineOf(payloadOf(before).root.fields))
    expect(fields.map(summary)).toEqual(payloadOf(before).root.fields.map(summary))
    expect(aspect.operations).toMatchObject([
      {
        name: 'limitSpeed',
        input: [{ property: { name: 'speed' } }],
        output: { property: { name: 'speedWarning' } },
      },
    ])
    expect(aspect.events).toMatchObject([
      { name: 'Stopped', parameters: [{ property: { name: 'position' } }] },
    ])
  },
)

test('any model gives a valid template and instance, and keeps its keys, nesting, types and optionality', async () => {
  await fc.assert(
    fc.asyncProperty(validModels, async (text) => {
      const aspect = (await loadAspect({ text })).unwrap()
      const { environment } = await exported(aspect)
      const { fields, turtle } = await imported({ environment })
      expectSameFields(payloadOf(aspect).root.fields, fields)

      const [xml] = (await emitAas(aspect, { format: 'xml' })).files
      expect((await imported({ text: xml!.content as string })).turtle).toBe(turtle)

      const sample = sampleOf(aspect)
      if (sample.ok) await imported(await exported(aspect, { data: sample.value as any }))
    }),
    { numRuns: 25, seed: 1, endOnFailure: true },
  )
})

test('texts, files and references come back as they were, even without the shell', async () => {
  const { environment } = await exported(press)
  const { fields } = await imported({ environment: environment.submodels[0] })
  const before = outlineOf(payloadOf(press).root.fields)
  // A File's keys come in the order of its ValueOnly form.
  expect(outlineOf(fields)).toBe(
    before.replace('value?: anyURI, contentType?: string', 'contentType?: string, value?: anyURI'),
  )
  expect(fields[4]!.property).toMatchObject({
    characteristic: { name: 'Reference' },
    exampleValue: { lexical: 'urn:example:maker' },
  })
})

test('an export of the first release comes back with its payload', async () => {
  const { fields, warnings } = await imported({ text: readFixture('first-release.aas.xml') })
  expect(outlineOf(fields)).toBe(
    '{ title: langString[], motto: langString, drawing: { resource: anyURI, mimeType: string }, x: int }',
  )
  expect(fields[3]!.shape).toMatchObject({ facets: { min: { value: 1 } } })
  expect(warnings).toEqual(['The attribute "contentType" is left out. At Press/drawing.'])
})

test('the IRDIs of an element, a unit and a value survive an import and an export', async () => {
  const [ofElement, ofUnit, ofValue] = [
    '0173-1#02-AAA001#001',
    '0112/2///62720#UAA002#001',
    '0173-1#07-AAA003#002',
  ]
  const concept = (id: string, dataSpecificationContent: object) => ({
    id,
    embeddedDataSpecifications: [{ dataSpecificationContent }],
  })
  const environment = environmentWith(
    [
      property('rate', 'xs:int', { semanticId: reference(ofElement) }),
      property('mode', 'xs:string', { semanticId: reference('urn:example:mode') }),
    ],
    [
      concept(ofElement, { unit: 'strokes/shift', unitId: reference(ofUnit) }),
      concept('urn:example:mode', { valueList: [{ value: 'on', valueId: reference(ofValue) }] }),
    ],
  )
  const again = await exported((await imported({ environment })).aspect)
  expect(again.elements[0].supplementalSemanticIds).toEqual([reference(ofElement)])
  const contents = again.environment.conceptDescriptions.map(
    (each: any) => each.embeddedDataSpecifications[0].dataSpecificationContent,
  )
  expect(contents).toContainEqual(expect.objectContaining({ unitId: reference(ofUnit) }))
  const valueList = { valueReferencePairs: [{ value: 'on', valueId: reference(ofValue) }] }
  expect(contents).toContainEqual(expect.objectContaining({ valueList }))
})
