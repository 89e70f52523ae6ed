// Where the files of a namespace package lie: at `<namespace>/<version>/<file>`.
import { basename } from 'node:path'
import { isSameBytes } from '@samm/core/common/bytes.ts'
import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import { namespaceOf } from '@samm/core/edit/workspace.ts'
import type { SourceFile } from '@samm/core/resolve/model-file.ts'
import { isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { tryUrn } from '@samm/core/urn/urn.ts'
import { isModelFileName, modelIdOf, parseModelId } from '@samm/node/model-lock.ts'

/** What a resolver answers has the URN as its path. */
function fileNameOf({ path }: SourceFile): string {
  const name = tryUrn(path) ? tryUrn(path)?.name || 'model' : basename(path)
  return isTurtlePath(name) ? name : `${name}.ttl`
}

/** The content decides. Only for a file that cannot be read do its folders. */
export function findFolder(file: SourceFile): string | undefined {
  const urn = namespaceOf(file) ?? parseModelId(file.path.split(/[\\/]/).slice(-3, -1).join('/'))
  return urn && modelIdOf(urn)
}

/** The files by their place. No place can lead out of the package, and no two differ by case. */
export function placeFiles(files: readonly SourceFile[]): Result<Map<string, SourceFile>> {
  const taken = new Map<string, [place: string, file: SourceFile]>()

  function take(file: SourceFile): Diagnostic[] {
    const { path } = file
    const folder = findFolder(file)
    const name = fileNameOf(file)
    if (!folder) return [diagnostic('no-own-namespace', {}, { path })]
    if (!isModelFileName(name)) {
      const reason = 'its name is not safe on every platform'
      return [diagnostic('unsafe-path', { entry: path, reason })]
    }
    const place = `${folder}/${name}`
    const [, first] = taken.get(place.toLowerCase()) ?? []
    if (!first) taken.set(place.toLowerCase(), [place, file])
    if (!first || isSameBytes(first.bytes, file.bytes)) return []
    return [diagnostic('package-clash', { first: first.path, second: path, place })]
  }

  const faults = files.flatMap(take)
  return faults.length ? failure(faults) : success(new Map(taken.values()))
}
