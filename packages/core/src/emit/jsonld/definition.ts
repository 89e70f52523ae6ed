import { defineEmitter } from '../definition.ts'

export const jsonldEmitter = defineEmitter({
  name: 'jsonld',
  emit: async (aspect) => (await import('./index.ts')).emitJsonLd(aspect),
  options: {},
  endings: { '.jsonld': 'JSON-LD' },
})
