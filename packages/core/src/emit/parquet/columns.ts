import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import { placeOf } from '../table/faults.ts'
import { SEPARATOR, type Column, type Path } from '../table/table.ts'
import { storagesOf } from './mapping.ts'
import type { Rows, Run, Scalar } from './rows.ts'
import { STRING, type SchemaElement, type Storage, type Stored } from './storage.ts'

export interface ParquetColumn {
  readonly name: string
  readonly path: Path
  readonly column: Column
  readonly runs: readonly Run[]
}

export interface StoredColumn {
  readonly element: SchemaElement
  /** One for each row. */
  readonly cells: (Stored | null)[]
  readonly diagnostics: readonly Diagnostic[]
}

/** A text gets a column for each language that it has, or else for `defaultLanguage`. */
export function nameColumns({ table, runs }: Rows, defaultLanguage: string): ParquetColumn[] {
  return table.columns.flatMap((column) => {
    const { path, type } = column
    const stem = path.keys.join(SEPARATOR)
    const isText = type === 'langString'
    const byLanguage = runs.get(column) ?? new Map([[defaultLanguage, []]])
    return [...byLanguage].map(([language, own]) => ({
      name: isText ? `${stem}-${language}` : stem,
      path,
      column,
      runs: own,
    }))
  })
}

function describeScalar(value: Scalar): string {
  const text = String(value)
  const short = text.length > 60 ? `${text.slice(0, 60)}…` : text
  return typeof value === 'string' ? `"${short}"` : short
}

function warnOfLoss({ name, path, runs }: ParquetColumn, storage: Storage): Diagnostic[] {
  for (const { value } of runs) {
    const loses = storage.lossOf?.(value)
    if (!loses) continue
    const data = { name, type: storage.title, value: describeScalar(value), loses }
    return [diagnostic('rounded-value', data, placeOf(path.property))]
  }
  return []
}

/** Gives the column the first type that holds all its values. */
export function storeColumn(
  named: ParquetColumn,
  rowCount: number,
  mostFixedBytes: number,
): StoredColumn {
  const { name, path, column, runs } = named
  const values = runs.map(({ value }) => value)
  const findMisfit = ({ store }: Storage): Scalar | undefined =>
    values.find((value) => store(value) === undefined)

  const [usual, ...wider] = storagesOf(column, values, mostFixedBytes)
  const misfit = findMisfit(usual)
  const diagnostics: Diagnostic[] = []
  let storage = usual
  if (misfit !== undefined) {
    storage = wider.find((each) => findMisfit(each) === undefined) ?? STRING
    const data = { name, type: storage.title, usual: usual.title, value: describeScalar(misfit) }
    diagnostics.push(diagnostic('widened-column', data, placeOf(path.property)))
  }
  diagnostics.push(...warnOfLoss(named, storage))

  const cells = new Array<Stored | null>(rowCount).fill(null)
  for (const { value, start, end } of runs) cells.fill(storage.store(value) ?? null, start, end)
  return { element: { name, repetition_type: 'OPTIONAL', ...storage.element }, cells, diagnostics }
}
