import { getOrThrow } from '../../common/maps.ts'
import type { Result } from '../../diagnostics/result.ts'
import type { Aspect } from '../../model/elements.ts'
import { namesInOptions } from '../aspect-names.ts'
import type { EmitterContext } from '../definition.ts'
import { stemOf, urnOf, type CommonOptions, type EmitResult } from '../emitter.ts'
import { exactSampleOf } from '../sample/sample.ts'
import { tableOf } from '../table/unfold.ts'
import type { ParquetBuildOptions, ParquetOptions } from './options.ts'
import { checkPayloads, readData, readDataFiles, type DataFile, type Entry } from './payloads.ts'
import { toRows } from './rows.ts'
import { writeParquet } from './write.ts'

type Options = ParquetOptions & CommonOptions

function emitEntries(aspect: Aspect, read: Result<readonly Entry[]>, options: Options): EmitResult {
  const { ok, value, diagnostics } = read.flatMap((entries) =>
    tableOf(aspect, options)
      .flatMap((table) => toRows(table, entries))
      .flatMap((rows) => writeParquet(aspect, rows, options)),
  )
  return { files: ok ? [{ path: `${stemOf(aspect)}.parquet`, content: value }] : [], diagnostics }
}

function emitData(aspect: Aspect, read: Result<readonly Entry[]>, options: Options): EmitResult {
  const checked = read.flatMap((entries) => checkPayloads(aspect, entries, options))
  return emitEntries(aspect, checked, options)
}

export function emitFromOptions(aspect: Aspect, options: Options): EmitResult {
  if (options.data !== undefined) return emitData(aspect, readData(options.data), options)
  const sample = exactSampleOf(aspect, options).map((payload) => [{ payload, isSample: true }])
  return emitEntries(aspect, sample, options)
}

export function emitFromFiles(
  aspect: Aspect,
  files: readonly DataFile[],
  options: Options,
): EmitResult {
  return emitData(aspect, readDataFiles(files), options)
}

export function emitInBuild(
  aspect: Aspect,
  options: ParquetBuildOptions & CommonOptions,
  inputs: EmitterContext['inputs'] = new Map(),
): EmitResult {
  if (!options.dataFiles) return emitFromOptions(aspect, options)
  const names = namesInOptions(urnOf(aspect))
  const own = Object.entries(options.dataFiles).filter(([key]) => names.includes(key))
  // A sample among real data could be taken for real.
  if (!own.length) return { files: [], diagnostics: [] }
  const paths = new Set(own.flatMap(([, given]) => given))
  const files = [...paths].map((path) => getOrThrow(inputs, path))
  return emitFromFiles(aspect, files, options)
}
