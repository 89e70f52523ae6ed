import { emitOpenApi } from '@samm/core/emit/openapi/index.ts'
import type { OpenApiOptions } from '@samm/core/emit/openapi/options.ts'
import { sampleOf } from '@samm/core/emit/sample/sample.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { load } from 'js-yaml'
import { describe, expect, test } from 'vitest'
import { aspectOf } from '../../../../scripts/test-support/models.ts'
import { jsonIn, movement, variedAspects } from './support.ts'

const fleet = await movement()
const plant = await variedAspects['a TimeSeries, recursion and Either']()
const documentOf = async (aspect: Aspect, options: OpenApiOptions = {}) =>
  jsonIn(await emitOpenApi(aspect, { format: 'json', ...options }))
const faultsOf = async (options: OpenApiOptions) => (await emitOpenApi(fleet, options)).diagnostics

const endpointsOf = (api: any) =>
  Object.entries<any>(api.paths).flatMap(([route, item]) =>
    Object.entries<any>(item).map(
      ([method, operation]) =>
        `${method} ${(operation.servers ?? api.servers)[0].url}${route} ${operation.operationId}(${(operation.parameters ?? []).map(({ name }: any) => name)})`,
    ),
  )

function acceptorOf(api: any, schema: object) {
  return new Ajv2020({ strict: false, validateFormats: false }).compile({
    ...schema,
    components: api.components,
  })
}

describe('routes', () => {
  test('need no options', async () => {
    expect(endpointsOf(await documentOf(fleet))).toEqual([
      'get /api/v1/{tenant-id}/movement getMovement(tenant-id)',
      'post /rpc-api/v1/{tenant-id}/movement/operations postOperationMovement(tenant-id)',
    ])
  })

  test('have the names that ESMF gives them, and no part twice', async () => {
    expect(
      endpointsOf(
        await documentOf(fleet, {
          baseUrl: 'https://example.com/',
          methods: 'all',
          queryApi: true,
          semanticVersion: true,
        }),
      ),
    ).toEqual([
      'get https://example.com/api/v1.0.0/{tenant-id}/movement getMovement(tenant-id)',
      'post https://example.com/api/v1.0.0/{tenant-id}/movement postMovement(tenant-id)',
      'put https://example.com/api/v1.0.0/{tenant-id}/movement putMovement(tenant-id)',
      'patch https://example.com/api/v1.0.0/{tenant-id}/movement patchMovement(tenant-id)',
      'post https://example.com/query-api/v1.0.0/{tenant-id}/movement postBaseMovement(tenant-id)',
      'post https://example.com/rpc-api/v1.0.0/{tenant-id}/movement/operations postOperationMovement(tenant-id)',
    ])
  })

  test('take only the path parameters that they have', async () => {
    const parameters = 'vin: { schema: { type: string } }\ntrace: { in: header }'
    const options = {
      baseUrl: 'x',
      readApiPath: 'read',
      resourcePath: 'cars/{vin}',
      parameters,
      queryApi: true,
      queryApiPath: '/search',
    }
    expect(endpointsOf(await documentOf(fleet, options))).toEqual([
      'get x/read/cars/{vin} getMovement(vin,trace)',
      'post x/search postBaseMovement(trace)',
      'post x/rpc-api/v1/cars/{vin}/operations postOperationMovement(vin,trace)',
    ])
  })

  test('start a word at every capital', async () => {
    expect(
      Object.keys((await documentOf(await aspectOf(':PCFOf2Parts_x a samm:Aspect .'))).paths),
    ).toEqual(['/{tenant-id}/p-c-f-of2-parts_x'])
  })
})

test.each<[OpenApiOptions, string, RegExp]>([
  [{ resourcePath: '/cars/{vin}' }, 'undefined-path-parameter', /"vin"/],
  [{ parameters: { vin: { in: 'path' } } }, 'unused-path-parameter', /"vin"/],
  [{ parameters: 'vin: string' }, 'unreadable-api-option', /"vin" must be a Parameter Object/],
  [{ template: 'info:\n  a: [' }, 'unreadable-api-option', /template.*\(\d+:\d+\)/],
  [{ template: './template.yaml' }, 'unreadable-api-option', /not its path/],
  [{ template: 'a: &a { b: *a }' }, 'unreadable-api-option', /template/],
  [
    { template: { paths: { '/x': { $ref: '#/nowhere' } } } },
    'dangling-template-reference',
    /#\/nowhere/,
  ],
  [
    { resourcePath: '/a', methods: 'post', queryApi: true, queryApiPath: '/a' },
    'route-taken',
    /POST \/a/,
  ],
])('%j is reported as %s', async (options, rule, message) => {
  expect(await faultsOf(options)).toMatchObject([{ rule, message: expect.stringMatching(message) }])
})

describe('paging', () => {
  const list = '[ a samm-c:List ; samm:dataType xsd:string ]'
  const trait = `[ a samm-c:Trait ; samm-c:baseCharacteristic ${list} ; samm-c:constraint [ a samm-c:LengthConstraint ; samm-c:maxValue "3"^^xsd:nonNegativeInteger ] ]`

  test.each<[string, OpenApiOptions['paging'], string]>([
    [list, undefined, 'tenant-id,start,count,totalItemCount'],
    [trait, undefined, 'tenant-id'],
    [list, 'none', 'tenant-id'],
    [list, 'time', 'tenant-id,since,until,limit'],
    ['samm-c:Text', 'cursor', 'tenant-id,before,after'],
  ])('of %s with %s', async (characteristic, paging, parameters) => {
    const api = await documentOf(
      await aspectOf(
        `:A a samm:Aspect ; samm:properties ( :p ) . :p a samm:Property ; samm:characteristic ${characteristic} .`,
      ),
      { paging },
    )
    expect(endpointsOf(api)).toEqual([`get /api/v1/{tenant-id}/a getA(${parameters})`])
    expect(api.components.schemas.PagingSchema?.properties.p).toEqual(
      parameters === 'tenant-id'
        ? undefined
        : { type: 'array', items: { $ref: '#/components/schemas/A' } },
    )
  })

  test('goes by time for a TimeSeries', async () => {
    expect(endpointsOf(await documentOf(plant))[0]).toContain('(tenant-id,since,until,limit)')
  })
})

test('the answer has the sample as its example', async () => {
  const example = async (options: OpenApiOptions) =>
    (await documentOf(fleet, options)).components.responses.Movement.content['application/json']
      .example
  expect(await example({})).toEqual(sampleOf(fleet).unwrap())
  expect(await example({ examples: false })).toBeUndefined()
})

test('every example fits its schema', async () => {
  const api = await documentOf(plant, { version: '3.1', methods: 'put' })
  const bodies = [
    ...Object.values<any>(api.components.responses),
    ...Object.values<any>(api.components.requestBodies),
  ]
    .map(({ content }) => content?.['application/json'])
    .filter((body) => body?.example)
  expect(bodies.map(({ schema, example }) => acceptorOf(api, schema)(example))).toEqual([
    true,
    true,
    true,
    true,
  ])
})

test('a JSON-RPC request is held to the input of the Operation that it names', async () => {
  const api = await documentOf(plant, { version: '3.1' })
  const accepts = (call: object) =>
    acceptorOf(api, api.components.schemas.Operation)({ jsonrpc: '2.0', id: 7, ...call })
  expect(accepts({ method: 'stop' })).toBe(true)
  expect(accepts({ method: 'water', params: { label: { en: 'a' } } })).toBe(true)
  expect(accepts({ method: 'prune', params: { label: { en: 'a' } } })).toBe(false)
  expect(accepts({ method: 'dig' })).toBe(false)
  expect(
    acceptorOf(
      api,
      api.components.schemas.OperationResponse,
    )({ jsonrpc: '2.0', id: 7, result: { outcome: { left: 'a' } } }),
  ).toBe(true)
})

test('the model keeps a name that the document wants too', async () => {
  const { schemas, responses } = (
    await documentOf(await variedAspects['names that the document uses itself'](), {
      queryApi: true,
    })
  ).components
  expect(schemas.Error.required).toEqual(['name', 'state'])
  expect(schemas.ErrorResponse.properties.error).toEqual({ $ref: '#/components/schemas/Error0' })
  expect(schemas.Filter0.required).toEqual(['filter'])
  expect(responses.Forbidden.content).toBeDefined()
})

test('a template adds to the document and to each endpoint', async () => {
  const api = await documentOf(fleet, {
    methods: 'put',
    template: `
      info: { title: Fleet, termsOfService: 'https://example.com/terms' }
      servers: [{ url: /api/v1, description: Here }, { url: /test }]
      components: { responses: { Broken: { description: Our fault. } } }
      paths:
        /status: { get: { operationId: status, responses: { 200: { description: Up. } } } }
        __DEFAULT_QUERIES_TEMPLATE__:
          get: &common
            parameters: [{ name: trace, in: header, schema: { type: string } }, { name: tenant-id, description: Yours. }]
            responses: { 404: { description: Gone. }, 500: { $ref: '#/components/responses/Broken' } }
          put: { <<: *common, deprecated: true }`,
  })
  const { get, put } = api.paths['/{tenant-id}/movement']
  expect(api.info).toMatchObject({
    title: 'Fleet',
    version: 'v1',
    termsOfService: 'https://example.com/terms',
  })
  expect(api.servers).toEqual([{ url: '/api/v1', description: 'Here' }, { url: '/test' }])
  expect(Object.keys(api.paths)).toEqual([
    '/{tenant-id}/movement',
    '/{tenant-id}/movement/operations',
    '/status',
  ])
  expect(get.parameters).toMatchObject([
    { name: 'tenant-id', in: 'path', description: 'Yours.' },
    { name: 'trace' },
  ])
  expect(get.responses[404]).toEqual({ description: 'Gone.' })
  expect(put).toMatchObject({
    deprecated: true,
    responses: { 500: { $ref: '#/components/responses/Broken' } },
  })
})

test("a template's responses can replace ours", async () => {
  const responses = { 200: { description: 'Fine.' }, 500: { description: 'Broken.' } }
  const template = { paths: { __DEFAULT_QUERIES_TEMPLATE__: { get: { responses }, put: {} } } }
  const api = await documentOf(fleet, { methods: 'put', template, templateResponses: 'replace' })
  const { get, put } = api.paths['/{tenant-id}/movement']
  expect(get.responses).toEqual(responses)
  expect(Object.keys(put.responses)).toEqual(['200', '400', '401', '403', '404'])
})

test('the Operations can have another path', async () => {
  expect(endpointsOf(await documentOf(fleet, { operationsApiPath: 'calls' }))).toContain(
    'post /calls/{tenant-id}/movement/operations postOperationMovement(tenant-id)',
  )
})

test('a schema can have another name, unless that is taken', async () => {
  const { components } = await documentOf(fleet, { schemaNames: { Operation: 'Call', No: 'X' } })
  expect(components.schemas).not.toHaveProperty('Operation')
  expect(components.schemas.Call).toBeDefined()
  expect(components.requestBodies.Operation.content['application/json'].schema).toEqual({
    $ref: '#/components/schemas/Call',
  })
  expect(await faultsOf({ schemaNames: { Operation: 'Movement' } })).toMatchObject([
    { rule: 'schema-name-taken', data: { name: 'Movement' } },
  ])
})

test('see links become comments, which need OpenAPI 3.1', async () => {
  const api = await documentOf(plant, { seeComments: true })
  expect([api.openapi, api.components.schemas.Plant.$comment]).toEqual([
    '3.1.0',
    expect.stringContaining('https://example.com/plant'),
  ])
})

test('there is a file for each language and format, and YAML says what JSON says', async () => {
  const { files } = await emitOpenApi(fleet, { languages: ['en', 'de'], format: ['yaml', 'json'] })
  expect(files.map(({ path }) => path.replace('com.example.fleet/1.0.0/', ''))).toEqual([
    'Movement.openapi.yaml',
    'Movement.openapi.json',
    'Movement.de.openapi.yaml',
    'Movement.de.openapi.json',
  ])
  expect(JSON.parse(files[3].content as string).info.title).toBe('Bewegung')

  const [yaml, json] = (
    await emitOpenApi(await variedAspects['names that the document uses itself'](), {
      format: ['yaml', 'json'],
    })
  ).files
  expect(JSON.stringify(load(yaml.content as string), undefined, 2)).toBe(
    (json.content as string).trim(),
  )
})

test('the limit of a long keeps its digits', async () => {
  const { files } = await emitOpenApi(plant, { format: ['yaml', 'json'] })
  for (const { content } of files) expect(content).toMatch(/maximum"?: 9223372036854775807/)
})

test('a separate schema of the template still finds what it refers to', async () => {
  const anyOf = [
    'own.yaml#/A',
    'https://example.com/b.yaml',
    '#/components/schemas/Movement/properties/speed',
    '#/x-c',
  ].map(($ref) => ({ $ref }))
  const { files } = await emitOpenApi(fleet, {
    separateFiles: true,
    format: 'json',
    template: { 'x-c': {}, components: { schemas: { Own: { anyOf } } } },
  })
  expect(
    JSON.parse(files.find(({ path }) => path.endsWith('/Own.json'))!.content as string).anyOf.map(
      ({ $ref }: any) => $ref,
    ),
  ).toEqual([
    '../own.yaml#/A',
    'https://example.com/b.yaml',
    'Movement.json#/properties/speed',
    '../Movement.openapi.json#/x-c',
  ])
})

test('an empty key in a template erases nothing', async () => {
  expect(await documentOf(fleet, { template: 'info:\n  title:\ncomponents:\n' })).toEqual(
    await documentOf(fleet),
  )
})

test('separate schemas have file names that differ by more than case', async () => {
  const paths = (
    await emitOpenApi(await variedAspects['names that the document uses itself'](), {
      separateFiles: true,
    })
  ).files.map(({ path }) => path)
  expect(paths).toContain('com.example.test/1.0.0/Forbidden.openapi/Error.yaml')
  expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(paths.length)
})
