// Nothing in a file is trusted to have the type that the standard gives it. These accessors take
// whatever is there.

import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import { isAnyNumber } from '@samm/core/payload/exact-number.ts'

export type Raw = Readonly<Record<string, unknown>>

export const recordOf = (value: unknown): Raw => (isRecord(value) ? value : {})

export function isAbsent(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim()
  if (Array.isArray(value)) return !value.length
  return value === undefined || value === null
}

/** A single value counts as a list of one. */
export function listOf(value: unknown): readonly unknown[] {
  if (isAbsent(value)) return []
  return Array.isArray(value) ? value : [value]
}

export const recordsOf = (value: unknown): Raw[] => listOf(value).filter(isRecord)

/** Empty for what is no string, number or boolean. */
export function stringOf(value: unknown): string {
  if (isAnyNumber(value) || typeof value === 'boolean') return String(value)
  // Half a surrogate pair cannot be written as UTF-8.
  return typeof value === 'string' ? value.replace(/\p{Surrogate}/gu, '\uFFFD') : ''
}

export const trimmedOf = (value: unknown): string => stringOf(value).trim()

/** The values of a reference's keys. Some tools write a lone value in place of the reference. */
export function keysOf(reference: unknown): string[] {
  const keys = typeof reference === 'string' ? [{ value: reference }] : recordOf(reference).keys
  return recordsOf(keys)
    .map(({ value }) => trimmedOf(value))
    .filter(Boolean)
}

/** A function that finds one of `names`, whatever its case and surrounding space. */
export function createLookup<Name extends string>(
  names: readonly Name[],
): (text: string) => Name | undefined {
  const byLowerCase = new Map(names.map((name) => [name.toLowerCase(), name]))
  return (text) => byLowerCase.get(text.trim().toLowerCase())
}
