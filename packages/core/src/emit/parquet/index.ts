import type { Aspect } from '../../model/elements.ts'
import { checkArguments, emitCheckedAsync } from '../checked.ts'
import type { CommonOptions, EmitResult } from '../emitter.ts'
import { parquetChecks, type ParquetOptions } from './options.ts'

/** `<Name>.parquet`: one flat table that holds the sample, or with `data` your payloads. */
export async function emitParquet(
  aspect: Aspect,
  options: ParquetOptions & CommonOptions = {},
): Promise<EmitResult> {
  const { emitFromOptions } = await import('./emit.ts')
  const checked = checkArguments(aspect, options, parquetChecks)
  return emitCheckedAsync(checked, async (valid) => emitFromOptions(aspect, valid))
}
