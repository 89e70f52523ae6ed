export { emitParquet } from '@samm/core/emit/parquet/index.ts'
export type { ParquetOptions } from '@samm/core/emit/parquet/options.ts'
export { emitSql } from '@samm/core/emit/sql/index.ts'
export type { SqlDialect, SqlLayout, SqlOptions } from '@samm/core/emit/sql/options.ts'
