import { defineEmitter } from '../definition.ts'
import { typesChecks, type TypesOptions } from './options.ts'

export const typesEmitter = defineEmitter({
  name: 'types',
  emit: async (aspect, options: TypesOptions) =>
    (await import('./index.ts')).emitTypes(aspect, options),
  options: typesChecks,
  endings: { '.ts': 'TypeScript', '.js': 'JavaScript', '.d.ts': false },
  // The one thing that an artifact can take from the clock.
  cacheKey: ({ fileHeader }) =>
    fileHeader?.includes('$currentYear') ? String(new Date().getFullYear()) : undefined,
})
