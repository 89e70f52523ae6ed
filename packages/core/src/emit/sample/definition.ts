import { defineEmitter } from '../definition.ts'
import { sampleChecks, type SampleOptions } from './options.ts'

export const sampleEmitter = defineEmitter({
  name: 'sample',
  emit: async (aspect, options: SampleOptions) =>
    (await import('./index.ts')).emitSample(aspect, options),
  options: sampleChecks,
  endings: { '.sample.json': 'Sample' },
  module: { content: 'json', type: (types) => `import('${types}').default` },
})
