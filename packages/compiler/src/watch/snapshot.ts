import { readdirSync, statSync, type Dirent, type Stats } from 'node:fs'
import { join } from 'node:path'
import { isSkippedName, isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { realPathOf } from '../disk.ts'
import type { Watched } from '../watched.ts'

/** The source code of a project, whose imports decide which Aspects are declared. */
export interface SourceTree {
  readonly root: string
  readonly hasFolder: (path: string) => boolean
  readonly hasFile: (path: string) => boolean
}

export interface WatchedPaths extends Watched {
  readonly sources?: SourceTree
}

/** What lies at the watched paths at one moment. */
export interface Snapshot {
  /** The watched folders, which need not exist, and every folder below them. */
  readonly folders: readonly string[]
  /** The watched files, which need not exist, and those that count in the folders. */
  readonly files: readonly string[]
  readonly hasLinkedFolder: boolean
  /** By path, a text that changes when the file does. What does not exist has none. */
  readonly stamps: ReadonlyMap<string, string>
}

type Listing = Omit<Snapshot, 'stamps'>

export function takeSnapshot(watched: WatchedPaths): Snapshot {
  const models = listModels(watched.folders)
  const sources = listSources(watched.sources)
  const folders = [...models.folders, ...sources.folders]
  const files = [...watched.files, ...models.files, ...sources.files]

  const stamps = new Map<string, string>()
  for (const folder of watched.folders) {
    // Not a folder's own time, which the outputs of a build may change.
    if (tryStat(folder)) stamps.set(folder, 'folder')
  }
  for (const file of files) {
    const stats = tryStat(file)
    if (stats) stamps.set(file, `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`)
  }
  return { folders, files, stamps, hasLinkedFolder: models.hasLinkedFolder }
}

/** A path that was added, changed or removed between two snapshots. */
export function findChange(before: Snapshot, after: Snapshot): string | undefined {
  const paths = [...before.stamps.keys(), ...after.stamps.keys()]
  return paths.find((path) => before.stamps.get(path) !== after.stamps.get(path))
}

function listModels(roots: readonly string[]): Listing {
  const folders = [...roots]
  const files: string[] = []
  const followed = new Set<string>()

  /** Each target counts once, since links can run in a circle. */
  function followLink(link: string): boolean {
    const target = realPathOf(link)
    if (!target || followed.has(target) || !tryStat(target)?.isDirectory()) return false
    followed.add(target)
    return true
  }

  for (const folder of folders) {
    for (const entry of readEntries(folder)) {
      if (isSkippedName(entry.name)) continue
      const path = join(folder, entry.name)
      const isFolder = entry.isSymbolicLink() ? followLink(path) : entry.isDirectory()
      if (isFolder) folders.push(path)
      else if (isTurtlePath(path)) files.push(path)
    }
  }
  return { folders, files, hasLinkedFolder: followed.size > 0 }
}

function listSources(tree: SourceTree | undefined): Pick<Listing, 'folders' | 'files'> {
  if (!tree) return { folders: [], files: [] }
  const folders = [tree.root]
  const files: string[] = []
  for (const folder of folders) {
    for (const entry of readEntries(folder)) {
      const path = join(folder, entry.name)
      if (entry.isDirectory() && tree.hasFolder(path)) folders.push(path)
      else if (entry.isFile() && tree.hasFile(path)) files.push(path)
    }
  }
  return { folders, files }
}

/** The build itself reports what cannot be read. */
function readEntries(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

export function tryStat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}
