import type { Json } from '../payload/shape.ts'

/** JSON text in which the order of keys does not count. */
export const canonical = (json: Json | undefined): string =>
  JSON.stringify(json ?? null, (_, value: Json) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  )

export const pathTo = (path: string, key: string): string =>
  /^[A-Za-z_]\w*$/.test(key) ? `${path}.${key}` : `${path}[${JSON.stringify(key)}]`
