import { diagnostic } from '../../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import { mapReferences, objectAt, SCHEMAS, type Json, type JsonObject } from '../api/json.ts'

/** One option serves all Aspects of a project, so a name that this document lacks is no fault. */
export function renameSchemas(
  document: JsonObject,
  newNames: Readonly<Record<string, string>> = {},
): Result<JsonObject> {
  const renames = new Map(Object.entries(newNames))
  if (!renames.size) return success(document)

  const components = objectAt(document, 'components')
  const schemas = new Map<string, Json>()
  for (const [oldName, schema] of Object.entries(objectAt(components, 'schemas'))) {
    const name = renames.get(oldName) ?? oldName
    if (schemas.has(name)) return failure([diagnostic('schema-name-taken', { name })])
    schemas.set(name, schema)
  }

  function renameIn(reference: string): string {
    const name = reference.startsWith(SCHEMAS) && renames.get(reference.slice(SCHEMAS.length))
    return name ? SCHEMAS + name : reference
  }

  const renamed = { ...components, schemas: Object.fromEntries(schemas) }
  return success(mapReferences({ ...document, components: renamed }, renameIn) as JsonObject)
}
