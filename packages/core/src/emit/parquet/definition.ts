import { defineEmitter } from '../definition.ts'
import { parquetBuildChecks, type ParquetBuildOptions } from './options.ts'

export const parquetEmitter = defineEmitter({
  name: 'parquet',
  emit: async (aspect, options: ParquetBuildOptions, context) =>
    (await import('./emit.ts')).emitInBuild(aspect, options, context?.inputs),
  options: parquetBuildChecks,
  endings: { '.parquet': 'Parquet' },
  inputs: ({ dataFiles = {} }) => Object.values(dataFiles).flat(),
  namedAspects: ({ dataFiles = {} }) => Object.keys(dataFiles),
})
