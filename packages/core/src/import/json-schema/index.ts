import type { Result } from '../../diagnostics/result.ts'
import type { ImportedSchema, SchemaImportOptions, SchemaInput } from './options.ts'

/** An Aspect Model for a JSON Schema. What is lost or guessed is among the diagnostics. */
export async function importSchema(
  input: SchemaInput,
  urn: string,
  options?: SchemaImportOptions,
): Promise<Result<ImportedSchema>> {
  const { importInput } = await import('./importer.ts')
  return importInput(input, urn, options)
}
