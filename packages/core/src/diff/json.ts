import { compareText } from '../diagnostics/compare-text.ts'
import type { Json } from '../payload/shape.ts'

function sortKeys(value: Json): Json {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  const entries = Object.entries(value).sort(([a], [b]) => compareText(a, b))
  return Object.fromEntries(entries)
}

/** JSON text in which the order of keys does not count. */
export const canonicalJson = (json: Json | undefined): string =>
  JSON.stringify(json ?? null, (_, value: Json) => sortKeys(value))

/** The JSONPath of a key in the object at `path`. */
export const pathTo = (path: string, key: string): string =>
  /^[A-Za-z_]\w*$/.test(key) ? `${path}.${key}` : `${path}[${JSON.stringify(key)}]`
