import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { referencesIn } from '@samm/core/emit/api/json.ts'
import { emitOpenApi } from '@samm/core/emit/openapi/index.ts'
import { sampleOf } from '@samm/core/emit/sample/sample.ts'
import { schemaOf } from '@samm/core/emit/schema/schema.ts'
import { loadAspect } from '@samm/node/load.ts'
import { Ajv2020 } from 'ajv/dist/2020.js'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { repository } from '../../../../scripts/test-support/project.ts'
import { validModels } from '../../../../scripts/test-support/random-models.ts'
import { oneSpotChanges } from '../../../../scripts/test-support/one-spot-changes.js'
import { jsonIn } from './support.ts'

const folder = join(repository, 'fixtures/consumers/com.example.nursery/1.0.0')
const nursery = async (name: string) => (await loadAspect({ file: join(folder, name) })).unwrap()
const documentOf = async (aspect, options = {}) =>
  jsonIn(await emitOpenApi(aspect, { format: 'json', version: '3.1', ...options }))
const compile = (schema) =>
  new Ajv2020({ strict: false, validateFormats: false, validateSchema: false }).compile(schema)

async function expectVerdictsOfSchema(aspect, nullable: boolean) {
  const { components } = await documentOf(aspect, { nullable })
  const inDocument = compile({ $ref: `#/components/schemas/${aspect.name}`, components })
  const inSchema = compile(schemaOf(aspect, { draft: '2020-12', nullable }))
  const sample = sampleOf(aspect).unwrap()
  const payloads = [sample, ...oneSpotChanges(sample)]
  expect(payloads.filter((payload) => inDocument(payload) !== inSchema(payload))).toEqual([])
}

test.each(readdirSync(folder))('%s has the verdicts of its JSON Schema', async (name) => {
  await expectVerdictsOfSchema(await nursery(name), false)
  await expectVerdictsOfSchema(await nursery(name), true)
})

test('a random model has the verdicts of its JSON Schema', async () => {
  const property = fc.asyncProperty(validModels, fc.boolean(), async (text, nullable) => {
    // Ajv's test for equal objects trips over these keys.
    fc.pre(!/"(constructor|toString)"/.test(text))
    await expectVerdictsOfSchema((await loadAspect({ text })).unwrap(), nullable)
  })
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.RANDOM_RUNS ?? 25) })
})

test('merged subtypes have all keys, and a value must still be one of them', async () => {
  const { components } = await documentOf(await nursery('Bed.ttl'), { subtypes: 'merged' })
  const { properties, required } = components.schemas.Centre
  expect(Object.keys(properties).sort().join()).toBe('fruit,height,isEdible,prunings,species')
  expect(required).toEqual(['species'])
  expect(referencesIn(components.schemas.Centre.not)).toHaveLength(3)

  const accepts = compile({ $ref: '#/components/schemas/Centre', components })
  expect(accepts({ species: 'Betula', height: 9, prunings: [] })).toBe(true)
  expect(accepts({ height: 9, prunings: [] })).toBe(false)
})

test('the subtype that demands most comes first', async () => {
  const { components } = await documentOf(await nursery('Bed.ttl'))
  const names = referencesIn(components.schemas.Centre).map((path) => path.split('/').at(-1))
  expect(names).toEqual(['FruitTree', 'Tree', 'Herb'])
})

test('no component is unused, unless the template names it', async () => {
  const pump = await nursery('Pump.ttl')
  const unusedIn = (api) =>
    Object.entries<object>(api.components)
      .flatMap(([section, entries]) => Object.keys(entries).map((name) => `${section}/${name}`))
      .filter((id) => !referencesIn(api).includes(`#/components/${id}`))
  expect(unusedIn(await documentOf(pump))).toEqual([])

  const body = { $ref: '#/components/requestBodies/Pump' }
  const template = {
    paths: { '/own': { put: { requestBody: body } } },
    components: { schemas: { Own: {} } },
  }
  const api = await documentOf(pump, { template })
  expect(unusedIn(api)).toEqual(['schemas/Own'])
  expect(api.components.requestBodies.Pump.required).toBe(true)
})

test('every endpoint has a summary', async () => {
  const { paths } = await documentOf(await nursery('Pump.ttl'), { methods: 'put', queryApi: true })
  const endpoints = Object.values<object>(paths).flatMap((item) => Object.values(item))
  expect(endpoints.map(({ summary }) => summary)).toEqual([
    'Read Pump',
    'Replace Pump',
    'Query Pump',
    'Call an Operation of Pump',
  ])
})
