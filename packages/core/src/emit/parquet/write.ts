// The package's main entry imports `node:fs`.
import { parquetWriteBuffer } from 'hyparquet-writer/src/write.js'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import type { Aspect } from '../../model/elements.ts'
import { languagesFor, type CommonOptions } from '../emitter.ts'
import { findClashes, tooLarge } from '../table/faults.ts'
import { nameColumns, storeColumn, type StoredColumn } from './columns.ts'
import type { ParquetOptions } from './options.ts'
import type { Rows } from './rows.ts'
import { STRING } from './storage.ts'

/** The whole table is in memory. */
const MOST_CELLS = 50_000_000
/** A greater maximum length is meant as a guard, and padding to it would only fill the memory. */
const MOST_FIXED_BYTES = 2 ** 16

/** Readers refuse a file without a column. This is the one that ESMF writes then. */
const placeholderFor = (aspect: Aspect, rowCount: number): StoredColumn => ({
  element: { name: '_placeholder', repetition_type: 'OPTIONAL', ...STRING.element },
  cells: Array.from({ length: rowCount }, () => aspect.name),
  diagnostics: [],
})

function toFile(aspect: Aspect, columns: readonly StoredColumn[]): Uint8Array {
  const root = { name: 'AspectModel', num_children: columns.length }
  const buffer = parquetWriteBuffer({
    schema: [root, ...columns.map(({ element }) => element)],
    columnData: columns.map(({ element, cells }) => ({ name: element.name, data: cells })),
    kvMetadata: [{ key: 'x-samm-aspect-model-urn', value: aspect.urn }],
  })
  return new Uint8Array(buffer)
}

export function writeParquet(
  aspect: Aspect,
  rows: Rows,
  options: ParquetOptions & CommonOptions,
): Result<Uint8Array> {
  const [language = 'en'] = languagesFor(aspect, options)
  const named = nameColumns(rows, language)
  const clashes = findClashes(named)
  if (clashes.length) return failure(clashes)
  if (named.length * rows.count > MOST_CELLS)
    return failure([tooLarge(aspect, MOST_CELLS, 'cells')])

  const mostFixedBytes = options.fixedLength === false ? 0 : MOST_FIXED_BYTES
  const stored = named.map((column) => storeColumn(column, rows.count, mostFixedBytes))
  const columns = stored.length ? stored : [placeholderFor(aspect, rows.count)]
  const warnings = columns.flatMap(({ diagnostics }) => diagnostics)
  return success(toFile(aspect, columns), warnings)
}
