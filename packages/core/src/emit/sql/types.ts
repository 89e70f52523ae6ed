import { SCALARS, type ScalarName } from '../../vocabulary/datatypes.ts'
import type { Column } from '../table/table.ts'
import type { Dialect } from './dialect.ts'
import { MOST_DIGITS, type SqlOptions } from './options.ts'

/** Missing where the digits have no limit. */
export function precisionOf(dialect: Dialect, options: SqlOptions): number | undefined {
  const precision = options.decimalPrecision ?? dialect.defaultPrecision
  // SQL has no scale without a precision.
  return precision ?? (options.decimalScale === undefined ? undefined : MOST_DIGITS)
}

export function scalarTypeOf(type: ScalarName, dialect: Dialect, options: SqlOptions): string {
  const known = dialect.types[type]
  if (known) return known
  if (SCALARS[type].json !== 'number') return dialect.textType

  const precision = precisionOf(dialect, options)
  if (precision === undefined) return dialect.decimalType
  const digits = SCALARS[type].whole ? [precision] : [precision, options.decimalScale ?? 0]
  return `${dialect.decimalType}(${digits.join()})`
}

/** A collection of scalars is an array. */
export function typeOf({ type, path }: Column, dialect: Dialect, options: SqlOptions): string {
  const scalar = scalarTypeOf(type, dialect, options)
  return path.collections.reduce((member) => dialect.arrayOf(member), scalar)
}
