import type { Cache } from '@samm/compiler/cache.ts'
import { isSkippedName, isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { LIMITS } from '@samm/core/vocabulary/limits.ts'

/** In bytes. It holds for a download, and again for the files that are taken from it. */
export const DOWNLOAD_LIMIT = LIMITS.zipSize

/** A file of a source. */
export interface Entry {
  /** From the top of the source, with slashes. */
  readonly path: string
  /** A symbolic link has none: it is never followed. */
  readonly content?: Uint8Array
}

export interface Snapshot {
  readonly entries: readonly Entry[]
  readonly commit?: string
}

export interface FetchOptions {
  readonly cache: Cache
  readonly onProgress?: (text: string) => void
  /** Default: `DOWNLOAD_LIMIT`. */
  readonly limit?: number
}

export const isLicenseName = (name: string): boolean => /^licen[sc]e(\.md|\.txt)?$/i.test(name)

/** The `gen` folder of a version holds artifacts, and at times a copy of a model. */
export const isSkippedPath = (path: string): boolean =>
  path.split('/').some(isSkippedName) || /(^|\/)\d+\.\d+\.\d+\/gen(\/|$)/.test(path)

/** Models, and the files that give their status and licence. */
export function isWantedPath(path: string): boolean {
  const name = path.slice(path.lastIndexOf('/') + 1)
  const isWanted = isTurtlePath(name) || name === 'metadata.json' || isLicenseName(name)
  return isWanted && !isSkippedPath(path)
}

export const describeSize = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MiB`
