import { defineEmitter } from '../definition.ts'
import { asyncapiChecks, type AsyncApiOptions } from './options.ts'

export const asyncapiEmitter = defineEmitter({
  name: 'asyncapi',
  emit: async (aspect, options: AsyncApiOptions) =>
    (await import('./index.ts')).emitAsyncApi(aspect, options),
  options: asyncapiChecks,
  endings: {
    '.asyncapi.yaml': 'AsyncAPI YAML',
    '.asyncapi.json': 'AsyncAPI JSON',
    '.asyncapi/': false,
  },
  module: { content: 'json', options: { format: 'json', separateFiles: false } },
})
