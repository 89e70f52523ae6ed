import {
  closeSync,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs'
import { join } from 'node:path'
import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { isSkippedName, isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { unreadableSource } from '@samm/core/resolve/unreadable.ts'
import { LIMITS } from '@samm/core/vocabulary/limits.ts'
import type { Listing, ModelSource } from '@samm/core/resolve/strategy.ts'

/** Reads just enough of an oversized file to see that it is one. */
function readCapped(path: string): Uint8Array {
  const descriptor = openSync(path, 'r')
  try {
    if (fstatSync(descriptor).size <= LIMITS.fileSize) return readFileSync(descriptor)
    const start = Buffer.alloc(LIMITS.fileSize + 1)
    readSync(descriptor, start)
    return start
  } finally {
    closeSync(descriptor)
  }
}

export function listFile(path: string): Listing {
  try {
    return { sources: [{ path, content: readCapped(path) }] }
  } catch (error) {
    return { sources: [], diagnostics: [unreadableSource(path, error)] }
  }
}

/** Every Turtle file below `root`, the shallow ones first. What several links lead to is listed once, under its own path if it has one. */
export function listFolder(root: string): Listing {
  const sources: ModelSource[] = []
  const diagnostics: Diagnostic[] = []
  const seen = new Set<string>()
  const links: string[] = []

  const visit = (start: string): void => {
    const real = realpathSync(start)
    const pending = [
      { path: start, real, isFolder: start === root || statSync(start).isDirectory() },
    ]
    for (const { path, real, isFolder } of pending) {
      if (seen.has(real) || (!isFolder && !isTurtlePath(path))) continue
      seen.add(real)
      try {
        if (!isFolder) sources.push({ path, content: readCapped(path) })
        for (const entry of isFolder
          ? readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
          : []) {
          if (isSkippedName(entry.name)) continue
          if (entry.isSymbolicLink()) links.push(join(path, entry.name))
          else if (entry.isDirectory() || entry.isFile())
            pending.push({
              path: join(path, entry.name),
              real: join(real, entry.name),
              isFolder: entry.isDirectory(),
            })
        }
      } catch (error) {
        // While a watcher lists, files come and go.
        if ((error as NodeJS.ErrnoException).code !== 'ENOENT')
          diagnostics.push(unreadableSource(path, error))
      }
    }
  }

  links.push(root)
  for (const path of links) {
    try {
      visit(path)
    } catch (error) {
      // A dead link matters only where it stands for a model.
      if (path === root || isTurtlePath(path)) diagnostics.push(unreadableSource(path, error))
    }
  }
  return { sources, diagnostics }
}
