import { readdirSync, statSync, type Dirent } from 'node:fs'
import { join } from 'node:path'
import { realPathOf } from '@samm/compiler/disk.ts'
import type { Watched } from '@samm/compiler/watched.ts'
import { isSkippedName, isTurtlePath } from '@samm/core/resolve/file-names.ts'

/** Every folder, parents first, and every model file, those behind links too. */
export function watchList({ folders, files }: Watched): {
  watchDirs: string[]
  watchFiles: string[]
  hasLinkedFolder: boolean
} {
  const watchDirs = [...folders]
  const watchFiles = [...files]
  const followed = new Set<string>()
  /** Each target counts once, since links can run in a circle. */
  const leadsToNewFolder = (link: string): boolean => {
    const target = realPathOf(link)
    if (
      !target ||
      followed.has(target) ||
      !statSync(target, { throwIfNoEntry: false })?.isDirectory()
    )
      return false
    followed.add(target)
    return true
  }
  for (const folder of watchDirs) {
    for (const entry of entriesOf(folder)) {
      if (isSkippedName(entry.name)) continue
      const path = join(folder, entry.name)
      if (entry.isDirectory() || (entry.isSymbolicLink() && leadsToNewFolder(path)))
        watchDirs.push(path)
      else if (isTurtlePath(path)) watchFiles.push(path)
    }
  }
  return { watchDirs, watchFiles, hasLinkedFolder: followed.size > 0 }
}

/** The compiler reports a folder that cannot be read. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}
