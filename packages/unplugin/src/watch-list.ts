import { readdirSync, statSync, type Dirent } from 'node:fs'
import { join } from 'node:path'
import type { Compiler } from '@samm/compiler/compiler.ts'
import { realPathOf } from '@samm/compiler/disk.ts'
import { isSkippedName, isTurtlePath } from '@samm/core/resolve/folder.ts'

/** Every folder, parents first, and every model file. For a watcher that sees only the names in a folder, as esbuild's does. */
export function watchList({ folders, files }: Compiler['watched']): { watchDirs: string[]; watchFiles: string[] } {
  const watchDirs = [...folders]
  const watchFiles = [...files]
  const followed = new Set<string | undefined>([undefined])
  /** Each target counts once, since links can run in a circle. */
  const leadsToNewFolder = (link: string): boolean => {
    const target = realPathOf(link)
    if (followed.has(target)) return false
    followed.add(target)
    return statSync(link, { throwIfNoEntry: false })?.isDirectory() ?? false
  }
  for (const folder of watchDirs) {
    for (const entry of entriesOf(folder)) {
      if (isSkippedName(entry.name)) continue
      const path = join(folder, entry.name)
      if (entry.isDirectory() || (entry.isSymbolicLink() && leadsToNewFolder(path))) watchDirs.push(path)
      else if (isTurtlePath(path)) watchFiles.push(path)
    }
  }
  return { watchDirs, watchFiles }
}

/** The compiler reports a folder that cannot be read. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}
