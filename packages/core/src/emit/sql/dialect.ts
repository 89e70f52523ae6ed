import type { ScalarName } from '../../vocabulary/datatypes.ts'
import type { NamedColumn } from '../table/faults.ts'
import type { SqlLayout } from './options.ts'

export interface SqlColumn extends NamedColumn {
  /** The name that it would have, if the database allowed that. */
  readonly fullName?: string
  readonly type: string
  readonly required: boolean
  readonly comment?: string
}

export interface SqlTable {
  readonly commandPrefix: string
  readonly name: string
  readonly fullName?: string
  /** Of the Aspect. */
  readonly urn: string
  readonly comment?: string
  readonly columns: readonly SqlColumn[]
}

/** What differs between databases. */
export interface Dialect {
  readonly title: string
  readonly defaultLayout: SqlLayout
  readonly mostColumns: number
  readonly mostNameBytes: number
  /** Names that no column can have, even in quotes. */
  readonly systemColumns: readonly string[]
  /** Missing where a decimal can have any number of digits. */
  readonly defaultPrecision?: number
  /** The types that have no entry are numbers of any size, or else text. */
  readonly types: Readonly<Partial<Record<ScalarName, string>>>
  readonly textType: string
  readonly decimalType: string
  arrayOf(type: string): string
  print(table: SqlTable): string
}

/** A line that tells what a substitute stands for. As JSON, a name cannot end the comment. */
export const noteFullName = ({ fullName }: SqlColumn | SqlTable, indent = ''): string =>
  fullName === undefined ? '' : `${indent}-- ${JSON.stringify(fullName)}\n`
