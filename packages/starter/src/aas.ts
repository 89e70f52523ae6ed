export { emitAas } from '@samm/aas/export/index.ts'
export type { AasFormat, AasOptions, AasVersion } from '@samm/aas/export/options.ts'
export type {
  AasImportOptions,
  AasInput,
  ImportedAspect,
  SubmodelEntry,
} from '@samm/aas/import/options.ts'
