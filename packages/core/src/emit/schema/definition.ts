import { defineEmitter } from '../definition.ts'
import { schemaChecks, type SchemaOptions } from './options.ts'

export const schemaEmitter = defineEmitter({
  name: 'schema',
  emit: async (aspect, options: SchemaOptions) =>
    (await import('./index.ts')).emitSchema(aspect, options),
  options: schemaChecks,
  endings: { '.schema.json': 'JSON Schema' },
  module: { content: 'json' },
})
