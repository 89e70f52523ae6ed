import { isJsonObject, type ExactJson, type ExactJsonObject } from '../../payload/exact-json.ts'

// API documents keep every digit of their numbers.
export type { ExactJson as Json, ExactJsonObject as JsonObject }
export { isJsonObject as isObject }

export const SCHEMAS = '#/components/schemas/'

export const schemaRef = (name: string): ExactJsonObject => ({ $ref: SCHEMAS + name })

/** The object under `key`, or an empty one. */
export function objectAt(node: ExactJsonObject, key: string): ExactJsonObject {
  const value = node[key]
  return isJsonObject(value) ? value : {}
}

export function mapValues(
  object: ExactJsonObject,
  change: (value: ExactJson, key: string) => ExactJson,
): ExactJsonObject {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))
}

/** The names in the braces of a path or an address, each once. */
export function placeholdersIn(path: string): string[] {
  const placeholders = path.match(/\{[^{}]+\}/g) ?? []
  return [...new Set(placeholders)].map((placeholder) => placeholder.slice(1, -1))
}

const isReference = (key: string, value: ExactJson): value is string =>
  key === '$ref' && typeof value === 'string'

/** A copy in which each `$ref` has gone through `change`. */
export function mapReferences(node: ExactJson, change: (reference: string) => string): ExactJson {
  if (Array.isArray(node)) return node.map((each: ExactJson) => mapReferences(each, change))
  if (!isJsonObject(node)) return node
  return mapValues(node, (value, key) =>
    isReference(key, value) ? change(value) : mapReferences(value, change),
  )
}

export function referencesIn(node: ExactJson): string[] {
  if (Array.isArray(node)) return node.flatMap(referencesIn)
  if (!isJsonObject(node)) return []
  return Object.entries(node).flatMap(([key, value]) =>
    isReference(key, value) ? [value] : referencesIn(value),
  )
}
