import { aBoolean, aListOf, oneOf, type Checks } from '../../diagnostics/option-checks.ts'
import { aWholeNumber, tableChecks, type TableOptions } from '../table/options.ts'
import { parseCustomColumn } from './custom-column.ts'

export type SqlDialect = 'databricks' | 'postgresql'

/**
 * `esmf` has the columns that ESMF writes. With `paths`, each column is named by its whole path,
 * and there are no `_id` columns.
 */
export type SqlLayout = 'esmf' | 'paths'

export interface SqlOptions extends TableOptions {
  /** Default: `'databricks'`. */
  readonly dialect?: SqlDialect
  /** Default: `'esmf'` for Databricks, and `'paths'` for PostgreSQL. */
  readonly layout?: SqlLayout
  /** What stands before the table's name. Default: `'CREATE TABLE IF NOT EXISTS'`. */
  readonly commandPrefix?: string
  /** The Aspect's description becomes the table's comment. Default: `true`. */
  readonly tableComment?: boolean
  /** The descriptions of the Properties become the columns' comments. Default: `true`. */
  readonly columnComments?: boolean
  /** The digits of a decimal or unbounded integer. Default: `10`, and no limit in PostgreSQL. */
  readonly decimalPrecision?: number
  /** How many of a decimal's digits follow its point. Default: `0`, or no limit as above. */
  readonly decimalScale?: number
  /** More columns, each as `name TYPE [NOT NULL] [COMMENT 'text']`. */
  readonly customColumns?: readonly string[]
}

export const MOST_DIGITS = 38

export const sqlChecks: Checks<SqlOptions> = {
  ...tableChecks,
  dialect: oneOf('databricks', 'postgresql'),
  layout: oneOf('esmf', 'paths'),
  commandPrefix: {
    expects: 'the start of a command, such as "CREATE TABLE"',
    test: (value) => typeof value === 'string' && value.trim() !== '',
  },
  tableComment: aBoolean,
  columnComments: aBoolean,
  decimalPrecision: aWholeNumber(1, MOST_DIGITS),
  decimalScale: aWholeNumber(0, MOST_DIGITS),
  customColumns: aListOf(
    `a list of columns, each as "name TYPE [NOT NULL] [COMMENT 'text']"`,
    (value) => typeof value === 'string' && parseCustomColumn(value) !== undefined,
  ),
}
