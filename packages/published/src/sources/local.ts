import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { isInside, realPathOf, reasonOf } from '@samm/compiler/disk.ts'
import { fail } from '@samm/core/diagnostics/fail.ts'
import { SammError } from '@samm/core/diagnostics/result.ts'
import { DOWNLOAD_LIMIT, isSkippedPath, isWantedPath, type Entry } from './entries.ts'
import { unzip } from './unzip.ts'

function readFolder(root: string, source: string, limit: number): Entry[] {
  const entries: Entry[] = []
  const folders = ['']
  let size = 0
  for (const folder of folders) {
    for (const child of readdirSync(join(root, folder), { withFileTypes: true })) {
      const path = folder + child.name
      if (isSkippedPath(path)) continue
      if (child.isDirectory()) folders.push(`${path}/`)
      if (child.isDirectory() || !(child.isSymbolicLink() || isWantedPath(path))) continue

      const target = realPathOf(join(root, path))
      const stats = target && isInside(root, target) ? statSync(target) : undefined
      if (!stats?.isFile()) entries.push({ path })
      if (!stats?.isFile() || !isWantedPath(path)) continue
      size += stats.size
      if (size > limit) fail('source-too-large', { source, limit })
      entries.push({ path, content: readFileSync(join(root, path)) })
    }
  }
  return entries
}

/** Reads a folder or a zip on this machine. A link counts only if it leads to a file inside. */
export async function readLocal(
  path: string,
  source: string,
  limit: number = DOWNLOAD_LIMIT,
): Promise<Entry[]> {
  try {
    const stats = statSync(path)
    if (stats.isDirectory()) return readFolder(realpathSync.native(path), source, limit)
    if (!stats.isFile()) throw new Error('it is neither a folder nor a zip')
    if (stats.size > limit) fail('source-too-large', { source, limit })
    return (await unzip(readFileSync(path), source, isWantedPath, limit)).unwrap()
  } catch (error) {
    if (error instanceof SammError) throw error
    return fail('unreachable-source', { source, reason: reasonOf(error) })
  }
}
