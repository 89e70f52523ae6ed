import { defineEmitter } from '../definition.ts'

export const contextEmitter = defineEmitter({
  name: 'context',
  emit: async (aspect) => (await import('./index.ts')).emitContext(aspect),
  options: {},
  endings: { '.context.jsonld': 'JSON-LD context' },
  module: {
    content: 'json',
    type: () => "{ '@context': Record<string, unknown> | Record<string, unknown>[] }",
  },
})
