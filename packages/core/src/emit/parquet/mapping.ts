import { SCALARS, type ScalarName } from '../../vocabulary/datatypes.ts'
import type { Column } from '../table/table.ts'
import { BASE64_BINARY, HEX_BINARY, withFixedLength } from './bytes.ts'
import { decimalWith, DOUBLE, EXACT_DOUBLE, FLOAT, INT32, INT64 } from './numbers.ts'
import type { Scalar } from './rows.ts'
import { BOOLEAN, STRING, type Storage } from './storage.ts'
import { DATE, hasZone, timestampIn } from './times.ts'

type Storages = readonly [usual: Storage, ...wider: Storage[]]

const LONG: Storages = [INT64, decimalWith(0)]

const BY_TYPE: Partial<Record<ScalarName, Storages>> = {
  boolean: [BOOLEAN],
  decimal: [EXACT_DOUBLE, decimalWith(18)],
  double: [DOUBLE],
  float: [FLOAT, DOUBLE],
  long: LONG,
  unsignedInt: LONG,
  unsignedLong: LONG,
  date: [DATE],
}

const BINARIES: Partial<Record<ScalarName, Storage>> = {
  hexBinary: HEX_BINARY,
  base64Binary: BASE64_BINARY,
}

/**
 * The type that SAMM's "Mapping to Apache Parquet" gives a column, and then those to try if that
 * cannot hold its values. `mostFixedBytes` is the greatest length to pad a value to.
 */
export function storagesOf(
  { type, maxLength }: Column,
  values: readonly Scalar[],
  mostFixedBytes: number,
): Storages {
  const known = BY_TYPE[type]
  if (known) return known
  if (SCALARS[type].whole) return [INT32, ...LONG]
  if (type === 'dateTime' || type === 'dateTimeStamp') {
    const isLocal = values.length > 0 && !values.some(hasZone)
    return [timestampIn(isLocal ? 'local' : 'UTC')]
  }
  const variable = BINARIES[type] ?? STRING
  if (!maxLength || maxLength > mostFixedBytes) return [variable]
  return [withFixedLength(variable, maxLength), variable]
}
