import type { ParquetWriteOptions } from 'hyparquet-writer'
import type { Scalar } from './rows.ts'

export type SchemaElement = NonNullable<ParquetWriteOptions['schema']>[number]

export type Stored = string | boolean | number | bigint | Uint8Array

/** A Parquet type, and how a value of a payload is stored in it. */
export interface Storage {
  /** As a message shows it. */
  readonly title: string
  readonly element: Omit<SchemaElement, 'name'>
  /** Gives nothing for a value that the type cannot hold. */
  store(value: Scalar): Stored | undefined
  /** What the type drops of a value that it holds, such as `digits`. */
  lossOf?(value: Scalar): string | undefined
}

/** It holds every value. */
export const STRING: Storage = {
  title: 'STRING',
  element: { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } },
  store: String,
  lossOf: (value) => (/\p{Cs}/u.test(String(value)) ? 'half a surrogate pair' : undefined),
}

export const BOOLEAN: Storage = {
  title: 'BOOLEAN',
  element: { type: 'BOOLEAN' },
  store: Boolean,
}
