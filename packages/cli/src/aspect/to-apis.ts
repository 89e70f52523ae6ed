import { asyncapiChecks, type AsyncApiOptions } from '@samm/core/emit/asyncapi/options.ts'
import { openapiChecks, type OpenApiOptions } from '@samm/core/emit/openapi/options.ts'
import type { Check } from '@samm/core/diagnostics/option-checks.ts'
import { UsageError } from '../command.ts'
import type { Flags } from '../esmf-flags.ts'
import { defineAction, languageFlag, outputFlag } from './action.ts'
import { readFlagFile } from './files.ts'
import { generate } from './generate.ts'

const apiFlags = {
  output: { ...outputFlag, help: `${outputFlag.help}. With --separate-files, a folder` },
  language: languageFlag,
  json: { names: ['--json', '-j'], help: 'Write JSON, and not YAML' },
  semanticVersion: {
    names: ['--semantic-version', '-sv'],
    help: 'Call the version v1.2.3, and not v1',
  },
  separateFiles: {
    names: ['--separate-files', '-sf'],
    help: 'Write each schema to a file of its own',
  },
} as const satisfies Flags

function checked(
  flag: string,
  value: string | undefined,
  { test, expects }: Check,
): string | undefined {
  if (value !== undefined && !test(value))
    throw new UsageError(`${flag} must be ${expects}, but is "${value}".`)
  return value
}

export const toOpenApi = defineAction({
  summary: 'An OpenAPI document',
  flags: {
    ...apiFlags,
    baseUrl: { names: ['--api-base-url', '-b'], value: 'URL', help: 'Where the API is served' },
    readApiPath: {
      names: ['--read-api-path', '-rap'],
      value: 'PATH',
      help: 'Follows the base URL. Default: /api/v1',
    },
    resourcePath: {
      names: ['--resource-path', '-r'],
      value: 'PATH',
      help: 'Default: /{tenant-id}/<the-aspect-name>',
    },
    parameterFile: {
      names: ['--parameter-file', '-p'],
      value: 'FILE',
      help: 'Defines the parameters, in YAML or JSON',
    },
    templateFile: {
      names: ['--template-file', '-t'],
      value: 'FILE',
      help: 'A part of a document to merge in, in YAML or JSON',
    },
    templateResponses: {
      names: ['--template-responses'],
      value: 'HOW',
      help: "merge (the default), or replace ours with the template's",
    },
    queryApi: { names: ['--include-query-api', '-q'], help: 'Add an endpoint that takes a filter' },
    queryApiPath: {
      names: ['--query-api-path', '-qap'],
      value: 'PATH',
      help: 'The path of that endpoint',
    },
    operationsApiPath: {
      names: ['--operations-api-path', '-oap'],
      value: 'PATH',
      help: 'Follows the base URL for Operations. Default: /rpc-api/v1',
    },
    crud: { names: ['--include-crud', '-cr'], help: 'Add POST, PUT and PATCH' },
    post: { names: ['--include-post', '-post'], help: 'Add POST' },
    put: { names: ['--include-put', '-put'], help: 'Add PUT' },
    patch: { names: ['--include-patch', '-patch'], help: 'Add PATCH' },
    none: { names: ['--paging-none', '-pn'], help: 'Do not page' },
    cursor: { names: ['--paging-cursor-based', '-pc'], help: 'Page by cursor' },
    offset: { names: ['--paging-offset-based', '-po'], help: 'Page by offset' },
    time: { names: ['--paging-time-based', '-pt'], help: 'Page by time' },
    seeComments: {
      names: ['--comment', '-c'],
      help: 'Write samm:see links as $comment, in OpenAPI 3.1',
    },
  },
  async run(model, flags) {
    const {
      semanticVersion,
      separateFiles,
      baseUrl,
      queryApi,
      seeComments,
      parameterFile,
      templateFile,
    } = flags
    const options: OpenApiOptions = {
      format: flags.json ? 'json' : 'yaml',
      semanticVersion,
      separateFiles,
      baseUrl,
      queryApi,
      seeComments,
      readApiPath: checked('--read-api-path', flags.readApiPath, openapiChecks.readApiPath),
      resourcePath: checked('--resource-path', flags.resourcePath, openapiChecks.resourcePath),
      queryApiPath: checked('--query-api-path', flags.queryApiPath, openapiChecks.queryApiPath),
      operationsApiPath: checked(
        '--operations-api-path',
        flags.operationsApiPath,
        openapiChecks.operationsApiPath,
      ),
      templateResponses: checked(
        '--template-responses',
        flags.templateResponses,
        openapiChecks.templateResponses,
      ) as OpenApiOptions['templateResponses'],
      methods: (['post', 'put', 'patch'] as const).filter((method) => flags.crud || flags[method]),
      // Among several, ESMF takes the first in this order.
      paging: (['none', 'cursor', 'offset', 'time'] as const).find((paging) => flags[paging]),
      parameters: await readFlagFile('--parameter-file', parameterFile),
      template: await readFlagFile('--template-file', templateFile),
    }
    const { emitOpenApiAs } = await import('@samm/core/emit/openapi/index.ts')
    return generate(model, { ...flags, inputs: [parameterFile, templateFile] }, (aspect, common) =>
      emitOpenApiAs({ infix: 'oai', flat: true }, aspect, { ...common, ...options }),
    )
  },
})

export const toAsyncApi = defineAction({
  summary: 'An AsyncAPI document',
  flags: {
    ...apiFlags,
    applicationId: {
      names: ['--application-id', '-ai'],
      value: 'URI',
      help: 'The id of the document',
    },
    channelAddress: {
      names: ['--channel-address', '-ca'],
      value: 'TOPIC',
      help: 'Default: /<namespace>/<version>/<Name>',
    },
  },
  async run(model, flags) {
    const options: AsyncApiOptions = {
      format: flags.json ? 'json' : 'yaml',
      semanticVersion: flags.semanticVersion,
      separateFiles: flags.separateFiles,
      applicationId: checked('--application-id', flags.applicationId, asyncapiChecks.applicationId),
      channelAddress: checked(
        '--channel-address',
        flags.channelAddress,
        asyncapiChecks.channelAddress,
      ),
    }
    const { emitAsyncApiAs } = await import('@samm/core/emit/asyncapi/index.ts')
    return generate(model, flags, (aspect, common) =>
      emitAsyncApiAs({ infix: 'aai', flat: true }, aspect, { ...common, ...options }),
    )
  },
})
