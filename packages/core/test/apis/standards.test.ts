import SwaggerParser from '@apidevtools/swagger-parser'
import { fromFile, Parser } from '@asyncapi/parser'
import { emitAsyncApi } from '@samm/core/emit/asyncapi/index.ts'
import { emitOpenApi } from '@samm/core/emit/openapi/index.ts'
import { expect, test } from 'vitest'
import { everyPair, onDisk, variedAspects } from './support.ts'

const both = [false, true]
const common = {
  format: ['yaml', 'json'],
  semanticVersion: both,
  separateFiles: both,
  examples: both,
  nullable: both,
  languages: [['en'], ['de', 'en']],
}

const template = {
  security: [{ key: [] }],
  components: {
    securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'key' } },
    responses: {
      Broken: {
        description: 'Our fault.',
        content: { 'application/json': { schema: { $ref: '#/components/schemas/ErrorResponse' } } },
      },
    },
  },
  paths: {
    __DEFAULT_QUERIES_TEMPLATE__: {
      get: { responses: { 500: { $ref: '#/components/responses/Broken' } } },
      post: { security: [] },
    },
  },
}

const openApiOptions = everyPair({
  ...common,
  version: [undefined, '3.0', '3.1'],
  baseUrl: [undefined, 'https://{stage}.example.com/'],
  readApiPath: [undefined, 'read/{api-version}'],
  resourcePath: [undefined, '', 'cars/{vin}/'],
  parameters: [
    'vin: {}',
    {
      vin: { name: 'vin', in: 'path', required: true, schema: { type: 'number' } },
      count: { in: 'query' },
    },
  ],
  methods: [undefined, 'post', ['put', 'patch'], 'all'],
  queryApi: both,
  queryApiPath: [undefined, '/search'],
  paging: ['auto', 'none', 'offset', 'cursor', 'time'],
  template: [undefined, template],
  seeComments: both,
})

const asyncApiOptions = everyPair({
  ...common,
  applicationId: [undefined, 'urn:example:fleet'],
  channelAddress: [undefined, 'cars/{vin}/{aspect-name}'],
})

test.each(Object.entries(variedAspects))(
  'swagger-parser accepts every pair of options for an Aspect with %s',
  async (_, load) => {
    const aspect = await load()
    for (const options of openApiOptions) {
      const api = await SwaggerParser.validate(onDisk(await emitOpenApi(aspect, options)), {
        resolve: { http: false },
      })
      // The parser does not check these rules of the standard.
      for (const [route, item] of Object.entries<any>(api.paths!)) {
        for (const { parameters } of Object.values<any>(item)) {
          expect(
            parameters
              .filter((each: any) => each.in === 'path')
              .map(({ name }: any) => `{${name}}`),
          ).toEqual(route.match(/\{.*?\}/g) ?? [])
          expect(new Set(parameters.map(({ name }: any) => name)).size).toBe(parameters.length)
        }
      }
    }
  },
)

const parser = new Parser()

test.each(Object.entries(variedAspects))(
  'the AsyncAPI parser accepts the options for an Aspect with %s',
  async (_, load) => {
    const aspect = await load()
    // The parser is slow, and without messages the options barely meet.
    for (const options of aspect.events.length ? asyncApiOptions : asyncApiOptions.slice(0, 1)) {
      const findings = await fromFile(
        parser,
        onDisk(await emitAsyncApi(aspect, options)),
      ).validate()
      expect(
        findings.filter(({ severity }) => severity === 0),
        JSON.stringify(options),
      ).toEqual([])
    }
  },
)
