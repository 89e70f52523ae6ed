// One test for each feature in ESMF's guide to its Java tooling, in the guide's order. docs/moving-from-esmf.md has the mapping.
import { createReadStream } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { NAMESPACE, turtle } from '../../../scripts/test-support/models.ts'
import { repository, tempProject } from '../../../scripts/test-support/project.ts'
import * as samm from '../src/index.ts'

const URN = 'urn:samm:com.example.fleet:1.0.0#Movement'
const RDF_TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type'
const SAMM = 'urn:samm:org.eclipse.esmf.samm:meta-model:2.2.0#'
const models = join(repository, 'fixtures/models')
const file = join(models, 'com.example.fleet/1.0.0/Movement.ttl')
const movement = (await samm.loadAspect({ file })).unwrap()

const namesOf = ({ files }: samm.EmitResult) => files.map(({ path }) => path.split('/').at(-1))
const textOf = ({ files }: samm.EmitResult) => files[0].content as string

const instancesOf = (quads: readonly any[], type: string) =>
  quads
    .filter(({ predicate, object }) => predicate.value === RDF_TYPE && object.value === SAMM + type)
    .map(({ subject }) => subject.value)

test('a result is mapped, chained and unwrapped', () => {
  expect(
    samm
      .parseUrn(URN)
      .flatMap(({ prefix }) => samm.parseUrn(`${prefix}speed`))
      .map(({ name }) => name)
      .unwrap(),
  ).toBe('speed')
  const failed = samm.parseUrn('urn:isbn:1').map(({ name }) => name)
  expect([failed.ok, failed.diagnostics.length, failed.unwrapOr('none')]).toEqual([
    false,
    1,
    'none',
  ])
  expect(() => failed.unwrap()).toThrow(samm.SammError)
})

test('a URN is parsed', () => {
  expect(samm.parseUrn(URN).value).toMatchObject({
    namespace: 'com.example.fleet',
    version: '1.0.0',
    name: 'Movement',
    prefix: 'urn:samm:com.example.fleet:1.0.0#',
  })
})

describe('loading and saving', () => {
  const text = turtle(':Trip a samm:Aspect ; samm:properties ( :driver ) .')
  const driver = turtle(':driver a samm:Property ; samm:characteristic samm-c:Text .')

  test.each<[string, () => samm.Resolver]>([
    ['a folder', () => samm.fromFolder(tempProject({ 'Driver.ttl': driver }))],
    [
      'a package',
      () =>
        samm.fromPackage(
          'people',
          tempProject({
            'node_modules/people/package.json': '{}',
            'node_modules/people/Driver.ttl': driver,
          }),
        ),
    ],
    ['a chain', () => samm.chain(samm.fromMemory({}), samm.fromMemory({ 'Driver.ttl': driver }))],
    [
      'a function',
      () =>
        async ({ name }) =>
          name === 'driver' ? driver : undefined,
    ],
  ])('a reference is resolved from %s', async (_, strategy) => {
    const trip = (await samm.loadAspect({ text }, { resolvers: [strategy()] })).unwrap()
    expect(trip.properties[0].property).toMatchObject({
      name: 'driver',
      characteristic: { name: 'Text' },
    })
  })

  test('as RDF, from a file, a stream and a URN', async () => {
    for (const input of [{ file }, { stream: createReadStream(file) }, { urn: URN }]) {
      expect(
        instancesOf(
          (await samm.loadGraph(input, { models: [samm.fromFolder(models)] })).unwrap(),
          'Aspect',
        ),
      ).toEqual([URN])
    }
  })

  test('as elements', async () => {
    const { elements, aspects } = (await samm.loadModel({ file })).unwrap()
    expect(elements.filter(samm.isProperty).map(({ name }) => name)).toContain('latitude')
    expect(samm.visitAll(aspects[0], { Unit: ({ symbol }) => symbol })).toContain('km/h')
  })

  test('an Aspect is serialised, and loads again', async () => {
    const again = (await samm.loadAspect({ text: samm.toTurtle(movement) })).unwrap()
    expect(samm.schemaOf(again)).toEqual(samm.schemaOf(movement))
    expect(instancesOf(samm.toQuads(movement), 'Event')).toEqual([
      'urn:samm:com.example.fleet:1.0.0#Stopped',
    ])
  })
})

test('validation gives typed faults, and two ways to print them', async () => {
  expect((await samm.validate({ file })).valid).toBe(true)

  const text = turtle(':speed a samm:Property .')
  const { valid, diagnostics } = await samm.validate({ text, path: 'Speed.ttl' })
  const [fault] = diagnostics.filter(({ severity }) => severity === 'error')
  expect([valid, fault.code, fault.element]).toEqual([false, 'ERR_MIN_COUNT', `${NAMESPACE}speed`])
  expect(fault.rule === 'missing-attribute' && fault.data.attribute).toBe('samm:characteristic')
  expect(samm.formatShort(fault)).toMatch(/^Speed\.ttl:2:1 .*ERR_MIN_COUNT/)
  expect(samm.formatDetailed(fault, { textOf: () => text })).toContain(':speed a samm:Property .')
})

describe('generating', () => {
  test('diagrams in each format and language', async () => {
    const diagrams = await samm.emitDiagram(movement, {
      format: ['svg', 'png', 'dot'],
      languages: 'all',
      level: 'compact',
    })
    expect(namesOf(diagrams).sort()).toEqual([
      'Movement.de.dot',
      'Movement.de.png',
      'Movement.de.svg',
      'Movement.dot',
      'Movement.png',
      'Movement.svg',
    ])
  })

  test("a page with a diagram and the user's styles", async () => {
    const page = textOf(
      await samm.emitDocs(movement, { css: 'h1 { color: teal }', languages: ['de'] }),
    )
    for (const part of ['<svg', 'color: teal', 'Die Geschwindigkeit über Grund.'])
      expect(page).toContain(part)
  })

  test('a sample from the examples', () => {
    expect(JSON.parse(textOf(samm.emitSample(movement)))).toMatchObject({
      speed: 48.5,
      licencePlate: 'HH-FL 204',
    })
  })

  test('a JSON Schema in a language', () => {
    expect(JSON.parse(textOf(samm.emitSchema(movement, { languages: ['de'] })))).toMatchObject({
      $schema: 'http://json-schema.org/draft-04/schema',
      description: expect.stringContaining('Lieferfahrzeug'),
    })
  })

  test('OpenAPI with a resource path, the query API and paging', async () => {
    const result = await samm.emitOpenApi(movement, {
      format: ['json', 'yaml'],
      baseUrl: 'https://example.com',
      resourcePath: '/cars/{vin}',
      parameters: 'vin: { in: path }',
      queryApi: true,
      paging: 'offset',
    })
    expect(namesOf(result)).toEqual(['Movement.openapi.json', 'Movement.openapi.yaml'])
    expect(
      JSON.parse(textOf(result)).paths['/query-api/v1/cars/{vin}'].post.parameters.map(
        ({ name }: any) => name,
      ),
    ).toEqual(['vin', 'start', 'count', 'totalItemCount'])
  })

  test('AsyncAPI with an application id and a channel address', async () => {
    const api = textOf(
      await samm.emitAsyncApi(movement, {
        applicationId: 'urn:example:fleet',
        channelAddress: 'cars/moving',
      }),
    )
    expect(api).toMatch(/id: urn:example:fleet.*address: cars\/moving/s)
  })

  test('payload types and a static meta class, with a header', async () => {
    const code = textOf(
      await samm.emitTypes(movement, {
        fileHeader: '/* Copyright $currentYear.getValue() Example */',
      }),
    )
    expect(code).toMatch(/^\/\* Copyright \d{4} Example \*\//)
    expect(code).toContain('interface SpatialPosition')
    const { default: Movement } = await import(
      join(tempProject({ 'Movement.ts': code }), 'Movement.ts')
    )
    expect([
      Movement.properties.speed.characteristic.unit.symbol,
      Movement.properties.speed.get({ speed: 3 }),
    ]).toEqual(['km/h', 3])
  })
})

test('a model is migrated, in memory and as text', async () => {
  const text = turtle(':Old a samm:Aspect ; samm:properties () .', { version: '2.0.0' })
  expect(instancesOf((await samm.loadGraph({ text })).unwrap(), 'Aspect')).toEqual([
    `${NAMESPACE}Old`,
  ])
  expect(samm.migrateTurtle(text).unwrap()).toContain(`@prefix samm: <${SAMM}>`)
})

test('SAMM itself is there, as RDF and as elements', async () => {
  expect(instancesOf((await samm.loadMetaModel()).elements, 'Characteristic')).toContain(
    samm.builtInCharacteristic('Text').urn,
  )
  expect(
    samm.builtInEntity('FileResource').properties.map(({ property }) => property.name),
  ).toEqual(['resource', 'mimeType'])
  expect(samm.allUnits()).toContain(samm.unitNamed('metre'))
})

test.each(['json', 'xml', 'aasx'] as const)(
  'an Aspect becomes an AAS as %s, and an Aspect again',
  async (format) => {
    const [{ content }] = (await samm.emitAas(movement, { format })).files
    const [{ aspect }] = (await samm.importAas({ bytes: Buffer.from(content) })).unwrap()
    expect([aspect.name, aspect.properties.length]).toEqual([
      'Movement',
      movement.properties.length,
    ])
  },
)
