import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import type { Aspect } from '../../model/elements.ts'
import { findClashes, placeOf, tooLarge } from '../table/faults.ts'
import type { Dialect, SqlTable } from './dialect.ts'
import type { SqlOptions } from './options.ts'
import { precisionOf, scalarTypeOf } from './types.ts'

function checkScale(table: SqlTable, dialect: Dialect, options: SqlOptions): Diagnostic[] {
  const precision = precisionOf(dialect, options)
  const scale = options.decimalScale
  if (precision === undefined) return []
  if (scale !== undefined) {
    const expected = `at most the precision, which is ${precision}`
    const data = { option: 'decimalScale', expected, actual: String(scale) }
    return scale > precision ? [diagnostic('invalid-option', data)] : []
  }

  const type = scalarTypeOf('decimal', dialect, options)
  const decimals = table.columns.filter((column) => column.path && column.type.includes(type))
  const [first] = decimals
  if (!first?.path) return []
  const data = { first: first.name, count: decimals.length, type }
  return [diagnostic('decimal-without-scale', data, placeOf(first.path.property))]
}

function warnOfSubstitutes(aspect: Aspect, table: SqlTable, dialect: Dialect): Diagnostic[] {
  const names = [table, ...table.columns].flatMap(({ fullName }) => fullName ?? [])
  if (!names.length) return []
  const data = { first: `"${names[0]}"`, count: names.length, database: dialect.title }
  return [diagnostic('renamed-column', data, placeOf(aspect))]
}

/** Where the database would refuse the table, or keep less than the model says. */
export function checkTable(
  aspect: Aspect,
  table: SqlTable,
  dialect: Dialect,
  options: SqlOptions,
): Diagnostic[] {
  const { mostColumns, title } = dialect
  if (table.columns.length > mostColumns)
    return [tooLarge(aspect, mostColumns, `columns, the most that ${title} allows`)]
  return [
    ...findClashes(table.columns),
    ...checkScale(table, dialect, options),
    ...warnOfSubstitutes(aspect, table, dialect),
  ]
}
