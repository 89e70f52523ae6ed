import { defineEmitter } from '@samm/core/emit/definition.ts'
import { aasChecks, type AasOptions } from './options.ts'

export const aasEmitter = defineEmitter({
  name: 'aas',
  emit: async (aspect, options: AasOptions) =>
    (await import('./index.ts')).emitAas(aspect, options),
  options: aasChecks,
  endings: { '.aas.json': 'AAS JSON', '.aas.xml': 'AAS XML', '.aasx': 'AASX' },
})
