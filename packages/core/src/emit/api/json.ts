import type { Json } from '../../payload/shape.ts'
import { isRecord } from '../../diagnostics/option-checks.ts'

export type JsonObject = { readonly [key: string]: Json }

export const isObject = (value: unknown): value is JsonObject => isRecord(value)

export const SCHEMAS = '#/components/schemas/'

export const schemaRef = (name: string): JsonObject => ({ $ref: SCHEMAS + name })

/** The names in the braces of a path or an address, each once. */
export const placeholdersIn = (path: string): string[] => [
  ...new Set([...path.matchAll(/\{([^{}]+)\}/g)].map(([, name]) => name!)),
]

/** A copy in which each `$ref` has gone through `change`. */
export function mapReferences(node: Json, change: (reference: string) => string): Json {
  if (Array.isArray(node)) return node.map((each: Json) => mapReferences(each, change))
  if (!isObject(node)) return node
  return Object.fromEntries(
    Object.entries(node).map(([key, value]) => [
      key,
      key === '$ref' && typeof value === 'string' ? change(value) : mapReferences(value, change),
    ]),
  )
}

export function referencesIn(node: Json): string[] {
  if (typeof node !== 'object' || node === null) return []
  return Object.entries(node).flatMap(([key, value]) =>
    key === '$ref' && typeof value === 'string' ? [value] : referencesIn(value),
  )
}
