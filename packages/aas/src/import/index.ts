import type { Result } from '@samm/core/diagnostics/result.ts'
import type { AasImportOptions, AasInput, ImportedAspect, SubmodelEntry } from './options.ts'

/** The submodels in the content of an AAS file, templates and instances alike. */
export async function listSubmodels(input: AasInput): Promise<Result<SubmodelEntry[]>> {
  const { listInput } = await import('./importer.ts')
  return listInput(input)
}

/** An Aspect Model for each submodel. What is lost or guessed is among the diagnostics. */
export async function importAas(
  input: AasInput,
  options?: AasImportOptions,
): Promise<Result<ImportedAspect[]>> {
  const { importInput } = await import('./importer.ts')
  return importInput(input, options)
}
