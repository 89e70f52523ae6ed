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
import { basename, join } from 'node:path'
import { compareText } from '@samm/core/diagnostics/compare-text.ts'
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

/** The names of a version's folder, and of most namespaces' folders. */
const MODEL_FOLDER = /^\d+\.\d+\.\d+$|^(com|org|net|[a-z]{2})\.[a-z]/

const mayHoldModels = (path: string): boolean =>
  isTurtlePath(path) || MODEL_FOLDER.test(basename(path))

interface Entry {
  readonly path: string
  /** Without symbolic links. */
  readonly realPath: string
  readonly isFolder: boolean
}

/**
 * Every Turtle file below `root`, the shallow ones first. What several links lead to is listed
 * once, under its own path if it has one.
 */
export function listFolder(root: string): Listing {
  const sources: ModelSource[] = []
  const diagnostics: Diagnostic[] = []
  const seen = new Set<string>()
  // Links are followed last, and grow this list as they are found.
  const starts = [root]

  function readFolder(folder: Entry, pending: Entry[]): void {
    const children = readdirSync(folder.path, { withFileTypes: true })
    for (const child of children.sort((a, b) => compareText(a.name, b.name))) {
      if (isSkippedName(child.name)) continue
      const path = join(folder.path, child.name)
      const isFolder = child.isDirectory()
      if (child.isSymbolicLink()) starts.push(path)
      if (!isFolder && !child.isFile()) continue
      pending.push({ path, realPath: join(folder.realPath, child.name), isFolder })
    }
  }

  function walk(start: Entry): void {
    const pending = [start]
    for (const entry of pending) {
      const { path, realPath, isFolder } = entry
      if (seen.has(realPath) || (!isFolder && !isTurtlePath(path))) continue
      seen.add(realPath)
      try {
        if (isFolder) readFolder(entry, pending)
        else sources.push({ path, content: readCapped(path) })
      } catch (error) {
        // While a watcher lists, files come and go.
        const isGone = (error as NodeJS.ErrnoException).code === 'ENOENT'
        if (!isGone) diagnostics.push(unreadableSource(path, error))
      }
    }
  }

  for (const path of starts) {
    try {
      const realPath = realpathSync(path)
      walk({ path, realPath, isFolder: path === root || statSync(path).isDirectory() })
    } catch (error) {
      // A dead link matters only where it stands for models.
      if (path === root || mayHoldModels(path)) diagnostics.push(unreadableSource(path, error))
    }
  }
  return { sources, diagnostics }
}
