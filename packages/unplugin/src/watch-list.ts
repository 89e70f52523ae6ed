import { readdirSync, type Dirent } from 'node:fs'
import { join } from 'node:path'
import type { Compiler } from '@samm/compiler/compiler.ts'
import { isSkippedName, isTurtlePath } from '@samm/core/resolve/folder.ts'

/** Every folder, parents first, and every model file. For a watcher that sees only the names in a folder, as esbuild's does. */
export function watchList({ folders, files }: Compiler['watched']): { watchDirs: string[]; watchFiles: string[] } {
  const watchDirs = [...folders]
  const watchFiles = [...files]
  for (const folder of watchDirs) {
    for (const entry of entriesOf(folder)) {
      if (isSkippedName(entry.name)) continue
      if (entry.isDirectory()) watchDirs.push(join(folder, entry.name))
      else if (isTurtlePath(entry.name)) watchFiles.push(join(folder, entry.name))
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
