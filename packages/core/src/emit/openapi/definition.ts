import { defineEmitter } from '../definition.ts'
import { openapiChecks, type OpenApiOptions } from './options.ts'

export const openapiEmitter = defineEmitter({
  name: 'openapi',
  emit: async (aspect, options: OpenApiOptions) =>
    (await import('./index.ts')).emitOpenApi(aspect, options),
  options: openapiChecks,
  endings: { '.openapi.yaml': 'OpenAPI YAML', '.openapi.json': 'OpenAPI JSON', '.openapi/': false },
  module: { content: 'json', options: { format: 'json', separateFiles: false } },
})
