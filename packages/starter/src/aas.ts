import type {
  AasImportOptions,
  AasInput,
  ImportedAspect,
  SubmodelEntry,
} from '@samm/aas/import/options.ts'
import type { Result } from '@samm/core/diagnostics/result.ts'

export { emitAas } from '@samm/aas/export/index.ts'
export type { AasFormat, AasOptions, AasVersion } from '@samm/aas/export/options.ts'
export type { AasImportOptions, AasInput, ImportedAspect, SubmodelEntry }

/** The submodels in an AAS file, templates and instances alike. */
export const listSubmodels = async (input: AasInput): Promise<Result<SubmodelEntry[]>> =>
  (await import('@samm/aas/import/index.ts')).listSubmodels(input)

/** An Aspect Model for each submodel. Nothing is written. What is lost or guessed is among the diagnostics. */
export const importAas = async (
  input: AasInput,
  options?: AasImportOptions,
): Promise<Result<ImportedAspect[]>> =>
  (await import('@samm/aas/import/index.ts')).importAas(input, options)
