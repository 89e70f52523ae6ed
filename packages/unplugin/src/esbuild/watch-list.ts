import { readdirSync, type Dirent } from 'node:fs'
import { join } from 'node:path'
import type { Compiler } from '@samm/compiler/compiler.ts'

/** esbuild watches only the names in a folder: not the folders below it, and not what the files hold. */
export function watchList({ folders, files }: Compiler['watched']): { watchDirs: string[]; watchFiles: string[] } {
  const watchDirs = [...folders]
  const watchFiles = [...files]
  for (const folder of watchDirs) {
    for (const entry of entriesOf(folder)) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue
      if (entry.isDirectory()) watchDirs.push(join(folder, entry.name))
      else if (/\.ttl$/i.test(entry.name)) watchFiles.push(join(folder, entry.name))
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
