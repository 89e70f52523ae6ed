import { isRecord } from '@samm/core/diagnostics/option-checks.ts'

// Nothing in a file is trusted to have the type that the standard gives it. These accessors take whatever is there.

export type Raw = Readonly<Record<string, unknown>>

export const recordOf = (value: unknown): Raw => (isRecord(value) ? value : {})

export const isAbsent = (value: unknown): boolean =>
  value === undefined ||
  value === null ||
  (typeof value === 'string' && !value.trim()) ||
  (Array.isArray(value) && !value.length)

/** A single value counts as a list of one. */
export const listOf = (value: unknown): readonly unknown[] =>
  isAbsent(value) ? [] : Array.isArray(value) ? value : [value]

export const recordsOf = (value: unknown): Raw[] => listOf(value).filter(isRecord)

/** Empty for what is no string, number or boolean. Half a surrogate pair cannot be written as UTF-8. */
export const stringOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value).replace(/\p{Surrogate}/gu, '\uFFFD')
    : ''

export const wordOf = (value: unknown): string => stringOf(value).trim()

/** The values of a reference's keys. */
export const keysOf = (reference: unknown): string[] =>
  (typeof reference === 'string'
    ? [reference.trim()]
    : recordsOf(recordOf(reference).keys).map(({ value }) => wordOf(value))
  ).filter(Boolean)

/** Finds one of `names`, whatever its case and surrounding space. */
export function oneOf<Name extends string>(
  names: readonly Name[],
): (text: string) => Name | undefined {
  const byLowerCase = new Map(names.map((name) => [name.toLowerCase(), name]))
  return (text) => byLowerCase.get(text.trim().toLowerCase())
}
