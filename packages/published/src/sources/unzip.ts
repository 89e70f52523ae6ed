import { diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import { readZipEntries, unpackCapped } from '@samm/core/resolve/zip.ts'
import { LIMITS } from '@samm/core/vocabulary/limits.ts'
import { DOWNLOAD_LIMIT, type Entry } from './entries.ts'

const FILE_TYPE = 0o170000
const SYMBOLIC_LINK = 0o120000

const leavesFolder = (name: string): boolean =>
  name.split(/[\\/]/).includes('..') || /^[a-z]:/i.test(name)

/**
 * Unpacks the wanted files of a zip into memory. It refuses the whole zip for one path that leaves
 * it, and stops at the limits, whatever sizes the zip declares. `source` names the zip in messages.
 */
export async function unzip(
  bytes: Uint8Array,
  source: string,
  isWanted: (path: string) => boolean,
  limit: number = DOWNLOAD_LIMIT,
): Promise<Result<Entry[]>> {
  const entries: Entry[] = []
  let size = 0
  try {
    for (const { name: path, entry } of await readZipEntries(bytes)) {
      const written = entry.unsafeOriginalName ?? path
      if (leavesFolder(written)) {
        const data = { entry: `${written} in ${source}`, reason: 'its path leaves the folder' }
        return failure([diagnostic('unsafe-path', data)])
      }
      if (!isWanted(path)) continue
      if ((Number(entry.unixPermissions) & FILE_TYPE) === SYMBOLIC_LINK) {
        entries.push({ path })
        continue
      }
      const content = await unpackCapped(entry)
      if (content.length > LIMITS.fileSize) {
        const data = { source: `${path} in ${source}`, limit: LIMITS.fileSize }
        return failure([diagnostic('source-too-large', data)])
      }
      size += content.length
      if (size > limit) return failure([diagnostic('source-too-large', { source, limit })])
      entries.push({ path, content })
    }
    return success(entries)
  } catch (error) {
    return failure([diagnostic('unreachable-source', { source, reason: (error as Error).message })])
  }
}
