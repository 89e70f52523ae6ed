import { readFile, stat } from 'node:fs/promises'
import type {
  AasImportOptions,
  AasInput,
  ImportedAspect,
  SubmodelEntry,
} from '@samm/aas/import/options.ts'
import { throwTooLarge, throwUnreadable } from '@samm/aas/import/read/errors.ts'
import { AAS_LIMITS } from '@samm/aas/limits.ts'
import type { Result } from '@samm/core/diagnostics/result.ts'

function throwCannotOpen({ code }: NodeJS.ErrnoException): never {
  if (code === 'ENOENT') throwUnreadable('the file does not exist')
  if (code === 'EISDIR') throwUnreadable('it is a folder')
  throwUnreadable(`the file cannot be opened (${code})`)
}

async function readAasFile(path: string): Promise<Uint8Array> {
  const { size } = await stat(path).catch(throwCannotOpen)
  if (size > AAS_LIMITS.packageSize) throwTooLarge('it', AAS_LIMITS.packageSize)
  return readFile(path).catch(throwCannotOpen)
}

/** The submodels in an AAS file, templates and instances alike. */
export async function listSubmodels(input: AasInput): Promise<Result<SubmodelEntry[]>> {
  const { listInput } = await import('@samm/aas/import/importer.ts')
  return listInput(input, readAasFile)
}

/**
 * An Aspect Model for each submodel. Nothing is written. What is lost or guessed is among the
 * diagnostics.
 */
export async function importAas(
  input: AasInput,
  options?: AasImportOptions,
): Promise<Result<ImportedAspect[]>> {
  const { importInput } = await import('@samm/aas/import/importer.ts')
  return importInput(input, options, readAasFile)
}
