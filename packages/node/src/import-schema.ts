import { readFileSync, statSync } from 'node:fs'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Result } from '@samm/core/diagnostics/result.ts'
import type {
  ImportedSchema,
  SchemaImportOptions,
  SchemaInput,
} from '@samm/core/import/json-schema/options.ts'
import type { SchemaSource } from '@samm/core/import/json-schema/read/document.ts'
import { LIMITS } from '@samm/core/vocabulary/limits.ts'

function readSchemaFile(url: URL): SchemaSource | string {
  try {
    const path = fileURLToPath(url)
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats) return 'there is no such file'
    if (!stats.isFile()) return 'it is no plain file'
    if (stats.size > LIMITS.fileSize) return `it is larger than ${LIMITS.fileSize / 2 ** 20} MiB`
    return { path, url, content: readFileSync(path) }
  } catch (error) {
    return `the file cannot be opened (${(error as NodeJS.ErrnoException).code})`
  }
}

/**
 * An Aspect Model for a JSON Schema, which may refer to other local files. Nothing is written. What
 * is lost or guessed is among the diagnostics.
 */
export async function importSchema(
  input: SchemaInput,
  urn: string,
  options?: SchemaImportOptions,
): Promise<Result<ImportedSchema>> {
  const { importInput } = await import('@samm/core/import/json-schema/importer.ts')
  return importInput(input, urn, options, { urlOf: pathToFileURL, read: readSchemaFile })
}
