import { counted } from '../counted.ts'
import { rule } from '../rule.ts'

type Clash = { name: string; first: string; second: string }
type Paths = { first: string; count: number }
type ColumnValue = { name: string; type: string; value: string }

const andOthers = ({ first, count }: Paths): string =>
  count > 1 ? `${first} and ${counted(count - 1, 'other')}` : first

export const emitTablesRules = {
  'column-clash': rule({
    code: 'ERR_COLUMN_CLASH',
    severity: 'error',
    summary: 'Two paths of a payload give one column name.',
    message: ({ name, first, second }: Clash) =>
      `Both ${first} and ${second} would be the column "${name}".`,
    hint: () => 'Give one of them another name. For a Property, samm:payloadName does that.',
  }),
  'table-too-large': rule({
    code: 'ERR_TABLE_SIZE',
    severity: 'error',
    summary: 'A flat table is past a limit of its size.',
    message: ({ name, limit, what }: { name: string; limit: number; what: string }) =>
      `The table of :${name} would have more than ${limit.toLocaleString('en')} ${what}.`,
  }),
  'table-recursion': rule({
    code: 'WARN_TABLE_RECURSION',
    severity: 'warning',
    summary: 'An Entity contains itself, so a flat table leaves out what lies deeper.',
    message: (paths: Paths) =>
      `The table has no columns for ${andOthers(paths)}, where an Entity contains itself.`,
    hint: () => 'The option recursionDepth, or --recursion-depth, adds levels.',
  }),
  'empty-table': rule({
    code: 'WARN_EMPTY_TABLE',
    severity: 'warning',
    summary: 'An Aspect has no value for a column.',
    message: ({ name }: { name: string }) => `:${name} has no value that could be a column.`,
  }),
  'data-too-deep': rule({
    code: 'ERR_TABLE_DATA',
    severity: 'error',
    summary: 'A payload goes deeper into a recursion than its table does.',
    message: ({ at }: { at: string }) =>
      `The payload has a value at ${at}, which is deeper in a recursion than the table goes.`,
    hint: () => 'Raise the option recursionDepth, or --recursion-depth.',
  }),
  'data-without-column': rule({
    code: 'WARN_TABLE_DATA',
    severity: 'warning',
    summary: 'A payload has a key that its model lacks, so the table leaves it out.',
    message: (paths: Paths) => `The table leaves out ${andOthers(paths)}, which the model lacks.`,
  }),
  'widened-column': rule({
    code: 'WARN_COLUMN_TYPE',
    severity: 'warning',
    summary: 'A value does not fit the usual type of its Parquet column, which gets a wider one.',
    message: ({ name, type, value, usual }: ColumnValue & { usual: string }) =>
      `The column "${name}" is ${type}, because ${usual} cannot hold ${value}.`,
  }),
  'rounded-value': rule({
    code: 'WARN_ROUNDED_VALUE',
    severity: 'warning',
    summary: 'A Parquet column keeps less of a value than the payload has.',
    message: ({ name, type, value, loses }: ColumnValue & { loses: string }) =>
      `The column "${name}" is ${type}, so ${value} loses ${loses}.`,
  }),
  'renamed-column': rule({
    code: 'WARN_SQL_NAME',
    severity: 'warning',
    summary: 'A database does not allow a name, so the table has another.',
    message: (names: Paths & { database: string }) =>
      `${names.database} does not allow the name ${andOthers(names)}. ` +
      'The script has a substitute for each, with the full name in a comment.',
  }),
  'decimal-without-scale': rule({
    code: 'WARN_SQL_DECIMAL',
    severity: 'warning',
    summary: 'An `xsd:decimal` gets a column that keeps no digit after the point.',
    message: (names: Paths & { type: string }) =>
      `The type of ${andOthers(names)} is ${names.type}, which rounds to whole numbers.`,
    hint: () => 'Set the option decimalScale, or --decimal-scale.',
  }),
}
