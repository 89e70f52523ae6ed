import { hashOf } from '../disk.ts'

function toPlain(value: unknown, around: readonly unknown[]): unknown {
  if (typeof value === 'string') return value
  if (typeof value !== 'object' || value === null) return [typeof value, String(value)]
  if (around.includes(value)) return ['cycle', around.indexOf(value)]
  if (value instanceof Date) return ['date', value.getTime()]
  if (value instanceof RegExp || value instanceof URL) return ['text', String(value)]
  if (value instanceof Uint8Array) return ['bytes', hashOf(value)]
  const isCollection = value instanceof Map || value instanceof Set
  const entries = isCollection ? [...value.entries()] : Object.entries(value)
  const inside = [...around, value]
  const plain = entries.map((entry) => entry.map((part: unknown) => toPlain(part, inside)))
  return { [Array.isArray(value) ? 'list' : 'object']: plain }
}

/** A hash of options. Unlike JSON, it tells functions, patterns, maps and sets apart too. */
export const hashOfValue = (value: unknown): string => hashOf(JSON.stringify(toPlain(value, [])))
