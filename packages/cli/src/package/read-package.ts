import { readFileSync, statSync } from 'node:fs'
import { withProgress } from '@samm/compiler/terminal/progress.ts'
import { diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import { isHttpUrl, isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { SourceFile } from '@samm/core/resolve/model-file.ts'
import { unreadableSource } from '@samm/core/resolve/unreadable.ts'
import { redact } from '@samm/published/sources/credentials.ts'
import { download } from '@samm/published/sources/download.ts'
import { DOWNLOAD_LIMIT, isSkippedPath, type Entry } from '@samm/published/sources/entries.ts'
import { unzip } from '@samm/published/sources/unzip.ts'

/** The folders that hold a package's models, best first. With neither, the whole zip does. */
const MODELS_FOLDERS = [/^aspect-models\//, /^[^/]+\/aspect-models\//]

/** For messages: a URL goes without its credentials and its query. */
export const describePackage = (location: string): string =>
  isHttpUrl(location) ? redact(location).replace(/[?#].*/s, '') : location

async function readZip(location: string): Promise<Result<Uint8Array>> {
  if (isHttpUrl(location)) return withProgress((onProgress) => download(location, { onProgress }))
  try {
    if (statSync(location).size <= DOWNLOAD_LIMIT) return success(readFileSync(location))
    return failure([diagnostic('source-too-large', { source: location, limit: DOWNLOAD_LIMIT })])
  } catch (error) {
    return failure([unreadableSource(location, error)])
  }
}

function toModels(entries: readonly Entry[], source: string): Result<SourceFile[]> {
  const folder = MODELS_FOLDERS.find((each) => entries.some(({ path }) => each.test(path)))
  const files: SourceFile[] = []
  for (const { path, content } of entries) {
    if (folder && !folder.test(path)) continue
    if (!content) {
      const data = { entry: `${path} in ${source}`, reason: 'it is a symbolic link' }
      return failure([diagnostic('unsafe-path', data)])
    }
    files.push(new SourceFile({ path: `${source}/${path}`, content }))
  }
  return success(files)
}

/** The Turtle files of a namespace package, which is a zip on this machine or at a URL. */
export async function readPackage(location: string): Promise<Result<SourceFile[]>> {
  const source = describePackage(location)
  const isModel = (path: string): boolean => isTurtlePath(path) && !isSkippedPath(path)
  const zip = await readZip(location)
  const entries = await zip.flatMapAsync((bytes) => unzip(bytes, source, isModel))
  return entries.flatMap((unpacked) => toModels(unpacked, source))
}
